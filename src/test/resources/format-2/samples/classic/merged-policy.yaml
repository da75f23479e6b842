format: 2
strategy: classic
attributes:
  lines: {type: integer}
  path: {type: text}
  review: [one, two]
exclusive: []
rules:
  - id: a/large
    team: a
    when: {lines: 100, path: "src/**"}
    then: {review: two}
    source: "a.yaml:4"
  - id: a/large
    team: a
    when: {lines: {above: 100}, path: "src/**"}
    then: {review: two}
    source: "a.yaml:4"
  - id: a/source
    team: a
    when: {lines: {below: 100}, path: "src/**"}
    then: {review: one}
    source: "a.yaml:3"
dropped: []
end: {items: 3}