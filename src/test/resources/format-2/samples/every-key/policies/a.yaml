attributes:
  lines: integer
  cvss: {type: number, min: 0, max: 10, description: "Severity, from the scanner"}
  due: date
  path: text
  labels: {type: set, values: [docs, urgent]}
  topics: set
  env: [dev, prod]
  frozen: boolean
  risk: {values: [low, medium, high], ordered: true}
  approvals: {type: integer, wins: highest}
  reviewers: {type: set, values: [security, legal]}
  owner: text
exclusive:
  - {cvss: ">= 9", frozen: true}
rules:
  - {id: default, then: {approvals: 1, owner: "plätform*"}}
  - id: sensitive
    when: {env: prod, anyOf: [{cvss: ">= 7"}, {path: "src/auth/**"}]}
    unless: {labels: {only: [docs]}, lines: 0..9}
    then: {approvals: 2, reviewers: [security], owner: security}
  - {id: trivial, when: {lines: {not: ["< 0", "> 3"]}, frozen: true}, then: {approvals: 3}, yieldsTo: sensitive}
  - {id: licence, when: {topics: [licence, 'a\*'], risk: ">= medium"}, then: {reviewers: legal}, final: true}
---
wins: first
rules:
  - {id: late, when: {due: "< 2026-03-01"}, then: {risk: high}}
  - {id: later, when: {due: "< 2026-02-01"}, then: {risk: medium}}
  - {id: middling, when: {cvss: "[4..7.5)"}, then: {risk: medium}}
  - {id: otherwise, then: {risk: low}}
