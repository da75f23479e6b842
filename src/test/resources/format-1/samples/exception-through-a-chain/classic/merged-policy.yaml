format: 1
strategy: classic
attributes:
  env: [dev, staging, prod]
  guarded: boolean
  hotfix: boolean
  review: [none, one, two]
exclusive: []
rules:
  - id: security/guarded
    team: security
    when: {env: dev, guarded: true}
    then: {review: two}
    source: security.yaml:6
  - id: security/guarded
    team: security
    when: {env: staging, guarded: true}
    then: {review: two}
    source: security.yaml:6
  - id: security/guarded
    team: security
    when: {guarded: true, hotfix: false}
    then: {review: two}
    source: security.yaml:6
  - id: security/prod-is-guarded
    team: security
    when: {env: prod}
    then: {guarded: true}
    source: security.yaml:3
  - id: sre/hotfix
    team: sre
    when: {env: prod, hotfix: true}
    then: {review: one}
    source: sre.yaml:3
dropped: []
