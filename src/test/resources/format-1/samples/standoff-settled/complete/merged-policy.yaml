format: 1
strategy: complete
attributes:
  env: [dev, staging, prod]
  review: [none, one, two]
exclusive: []
rules:
  - id: security/prod
    team: security
    when: {env: prod}
    then: {review: two}
    source: security.yaml:3
dropped:
  - id: platform/prod
    team: platform
    when: {env: prod}
    then: {review: one}
    source: platform.yaml:3
    reason: yielded
    by: [security/prod]
