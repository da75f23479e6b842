format: 2
strategy: complete
attributes:
  approvals: {type: integer, wins: highest}
  cvss: {type: number, min: 0, max: 10}
  labels: {type: set, values: [docs, urgent]}
  lines: {type: integer, min: 0}
  path: {type: text}
  reviewers: {type: set, values: [security, legal]}
exclusive: []
rules:
  - id: platform/default
    team: platform
    when: {}
    then: {approvals: 1}
    source: "platform.yaml:2"
  - id: platform/large
    team: platform
    when: {lines: {above: 500}}
    then: {approvals: 2}
    source: "platform.yaml:3"
  - id: security/sensitive
    team: security
    when: {anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {approvals: 3}
    source: "security.yaml:2"
  - id: security/sensitive
    team: security
    when: {anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {reviewers: {has: [security]}}
    source: "security.yaml:2"
dropped: []
end: {items: 4}