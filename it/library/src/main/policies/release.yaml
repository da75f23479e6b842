rules:
  - id: hotfix
    when: {env: prod, hotfix: true}
    then: {review: one}
