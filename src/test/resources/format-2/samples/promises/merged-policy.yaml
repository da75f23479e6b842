format: 2
strategy: complete
attributes:
  amount: {type: number, within: ["0", "(1..100]"]}
  days: {type: integer, wins: lowest}
  env: [dev, prod]
  frozen: boolean
  hotfix: boolean
  notice: {type: date}
  review: [none, one, two]
  risky: boolean
  tags: {type: set}
exclusive:
  - {frozen: true, hotfix: true}
rules:
  - id: release/early
    team: release
    when: {}
    then: {notice: "2026-03-01"}
    list: "release/rules.yaml:1"
    rank: 3
    source: "release/rules.yaml:4"
  - id: release/hotfix
    team: release
    when: {env: prod, hotfix: true}
    then: {risky: false}
    list: "release/rules.yaml:1"
    rank: 4
    source: "release/rules.yaml:3"
  - id: release/late
    team: release
    when: {frozen: true}
    then: {notice: "2026-04-01"}
    list: "release/rules.yaml:1"
    rank: 2
    source: "release/rules.yaml:5"
  - id: release/untagged
    team: release
    when: {amount: 0, env: prod}
    then: {tags: {hasNone: [audited]}}
    list: "release/rules.yaml:1"
    rank: 1
    source: "release/rules.yaml:6"
  - id: security/month
    team: security
    when: {}
    then: {days: 30}
    source: "security/rules.yaml:6"
  - id: security/one
    team: security
    when: {risky: false}
    then: {review: one}
    source: "security/rules.yaml:5"
  - id: security/prod
    team: security
    when: {env: prod}
    unless:
      - when: {hotfix: true}
        by: release/hotfix
    then: {risky: true}
    source: "security/rules.yaml:3"
  - id: security/safe
    team: security
    when: {}
    unless:
      - when: {env: prod}
        by: security/prod
    then: {risky: false}
    source: "security/rules.yaml:2"
  - id: security/tagged
    team: security
    when: {env: prod}
    unless:
      - when: {amount: 0}
        by: release/untagged
    then: {tags: {has: [audited]}}
    source: "security/rules.yaml:9"
  - id: security/two
    team: security
    when: {risky: true}
    then: {review: two}
    final: true
    source: "security/rules.yaml:4"
  - id: security/week
    team: security
    when: {amount: {above: 50}}
    then: {days: 7}
    source: "security/rules.yaml:7"
dropped:
  - id: security/again
    team: security
    when: {amount: {above: 80}}
    then: {days: 7}
    source: "security/rules.yaml:8"
    reason: redundant
    by: [security/week]
end: {items: 12}