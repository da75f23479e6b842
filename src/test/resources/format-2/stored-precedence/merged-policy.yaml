format: 2
strategy: complete
attributes:
  approvals: {type: integer, wins: highest}
  docsOnly: boolean
  licence: boolean
  urgent: boolean
exclusive: []
rules:
  - id: legal/licence
    team: legal
    when: {licence: true}
    then: {approvals: 1}
    source: "legal.yaml:1"
  - id: platform/docs
    team: platform
    when: {docsOnly: true}
    then: {approvals: 0}
    list: "platform.yaml:1"
    rank: 1
    source: "platform.yaml:3"
  - id: platform/urgent
    team: platform
    when: {urgent: true}
    then: {approvals: 2}
    list: "platform.yaml:1"
    rank: 2
    source: "platform.yaml:4"
dropped: []
end: {items: 3}