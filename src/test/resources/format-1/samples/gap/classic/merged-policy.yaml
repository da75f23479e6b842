format: 1
strategy: classic
attributes:
  deploy: boolean
  env: [dev, staging, prod]
  review: [none, one, two]
  risky: boolean
exclusive: []
rules:
  - id: platform/deploy
    team: platform
    when: {deploy: true, risky: false}
    then: {review: one}
    source: platform.yaml:3
  - id: security/prod-is-risky
    team: security
    when: {env: prod}
    then: {risky: true}
    source: security.yaml:3
  - id: security/risky-deploy
    team: security
    when: {deploy: true, risky: true}
    then: {review: two}
    source: security.yaml:6
dropped: []
