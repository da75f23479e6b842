rules:
  - id: anything-goes
    then: {review: none}
