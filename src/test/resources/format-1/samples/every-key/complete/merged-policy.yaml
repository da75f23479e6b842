format: 1
strategy: complete
attributes:
  airGapped: boolean
  audit: boolean
  autoUpdate: boolean
  debugging: boolean
  docs: boolean
  env: [dev, staging, prod]
  freeze: boolean
  friday: boolean
  review: [none, one, two]
exclusive:
  - {airGapped: true, autoUpdate: true}
  - {debugging: true, env: [staging, prod]}
rules:
  - id: docs/docs
    team: docs
    when: {docs: true}
    unless:
      - when: {env: prod}
        by: security/prod
    then: {review: none}
    source: docs.yaml:2
  - id: docs/no-freeze
    team: docs
    when: {docs: true}
    then: {freeze: false}
    source: docs.yaml:3
  - id: security/friday
    team: security
    when: {friday: true}
    then: {freeze: true}
    source: security.yaml:12
  - id: security/prod
    team: security
    when: {env: prod}
    then: {audit: true}
    final: true
    source: security.yaml:9
  - id: security/prod
    team: security
    when: {env: prod}
    then: {review: two}
    final: true
    source: security.yaml:9
  - id: security/update
    team: security
    when: {airGapped: false}
    then: {autoUpdate: true}
    source: security.yaml:11
dropped:
  - id: docs/loser
    team: docs
    when: {env: prod}
    then: {audit: false}
    source: docs.yaml:4
    reason: yielded
    by: [security/prod]
  - id: security/twin
    team: security
    when: {env: prod, friday: true}
    then: {review: two}
    source: security.yaml:10
    reason: redundant
    by: [security/prod]
