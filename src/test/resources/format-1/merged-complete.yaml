format: 1
strategy: complete
attributes:
  airGapped: boolean
  audited: boolean
  autoUpdate: boolean
  country: ["NO", "010", Österreich]
  env: [dev, staging, prod]
  hotfix: boolean
  review: [none, one, two]
descriptions:
  review: "Approvals: how many"
exclusive:
  - {airGapped: true, autoUpdate: true}
  - {autoUpdate: true, env: [staging, prod]}
rules:
  - id: platform/default
    team: platform
    description: "One review,\nas a rule."
    when: {}
    unless:
      - when: {env: [staging, prod], hotfix: true}
        by: platform/hotfix
      - when: {env: prod}
        by: security/prod
    then: {review: one}
    source: policy.yaml:15
  - id: platform/hotfix
    team: platform
    when: {env: [staging, prod], hotfix: true}
    unless:
      - when: {env: prod}
        by: security/prod
    then: {review: none}
    source: policy.yaml:20
  - id: security/offline
    team: security
    when: {airGapped: true, hotfix: false}
    then: {audited: true}
    source: policy.yaml:39
  - id: security/prod
    team: security
    when: {env: prod}
    then: {audited: true}
    final: true
    source: policy.yaml:31
  - id: security/prod
    team: security
    when: {env: prod}
    then: {review: two}
    final: true
    source: policy.yaml:31
dropped:
  - id: platform/relaxed-prod
    team: platform
    when: {env: prod}
    then: {review: none}
    source: policy.yaml:24
    reason: yielded
    by: [security/prod]
  - id: security/norway
    team: security
    when: {country: "NO", env: prod}
    then: {audited: true}
    source: policy.yaml:35
    reason: redundant
    by: [security/prod]
