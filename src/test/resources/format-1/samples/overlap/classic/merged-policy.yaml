format: 1
strategy: classic
attributes:
  docsOnly: boolean
  env: [dev, staging, prod]
  review: [none, one, two]
exclusive: []
rules:
  - id: docs/docs-only
    team: docs
    when: {docsOnly: true}
    then: {review: none}
    source: docs.yaml:3
  - id: security/prod
    team: security
    when: {env: prod}
    then: {review: two}
    source: security.yaml:3
dropped: []
