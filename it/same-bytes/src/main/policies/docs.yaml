attributes: {ÎLE: boolean}
rules:
  - id: Île
    when: île
    then: {REVIEW: none}
