format: 1
strategy: classic
attributes:
  env: [dev, staging, prod]
  hotfix: boolean
  review: [none, one, two]
exclusive: []
rules:
  - id: policy/hotfix
    team: policy
    when: {env: prod, hotfix: true}
    then: {review: one}
    source: policy.yaml:5
  - id: policy/prod
    team: policy
    when: {env: staging}
    then: {review: two}
    source: policy.yaml:3
  - id: policy/prod
    team: policy
    when: {env: prod, hotfix: false}
    then: {review: two}
    sharedWith: [policy/same]
    source: policy.yaml:3
dropped:
  - id: policy/same
    team: policy
    when: {env: prod}
    then: {review: two}
    source: policy.yaml:4
    reason: redundant
    by: [policy/prod]
