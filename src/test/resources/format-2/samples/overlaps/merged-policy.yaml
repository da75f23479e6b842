format: 2
strategy: complete
attributes:
  cvss: {type: number}
  docsOnly: boolean
  review: [none, two]
exclusive: []
rules:
  - id: a/docs
    team: a
    when: {docsOnly: true}
    then: {review: none}
    source: "a.yaml:4"
  - id: a/severe
    team: a
    when: {cvss: {atLeast: 7}}
    then: {review: two}
    source: "a.yaml:3"
dropped: []
end: {items: 2}