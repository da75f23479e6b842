rules:
  - id: prod
    when: {env: prod}
    then: {review: two}
