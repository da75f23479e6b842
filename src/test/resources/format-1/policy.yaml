format: 1
team: platform
attributes:
  env: [dev, staging, prod]
  country: ["NO", "010", Österreich]
  hotfix: boolean
  airGapped: boolean
  autoUpdate: boolean
  audited: boolean
  review: {values: [none, one, two], description: "Approvals: how many"}
exclusive:
  - [airGapped, autoUpdate]
  - {env: [staging, prod], autoUpdate: true}
rules:
  - id: default
    description: |
      One review,
      as a rule.
    then: {review: one}
  - id: hotfix
    when: {env: {not: dev}, hotfix: true}
    then: {review: none}
    yieldsTo: [security/*]
  - id: relaxed-prod
    when: {env: prod}
    then: {review: none}
    yieldsTo: security/prod
---
team: security
rules:
  - id: prod
    when: {env: prod}
    then: {review: two, audited: true}
    final: true
  - id: norway
    when: {env: prod, country: ["NO"]}
    then: audited
    accept: {redundant: Kept for the audit trail.}
  - id: offline
    when: [airGapped, not hotfix]
    then: audited
examples:
  - description: Production is audited.
    given: {env: prod}
    expect: {review: two, audited: true}
