rules:
  - id: hotfix
    when: {env: prod, hotfix: true}
    then: {review: one}
  - id: payments-hotfix
    description: A hotfix to payment code gets no shortcut.
    when: {env: prod, hotfix: true, touchesPayments: true}
    then: {review: two}

examples:
  - given: {env: prod, hotfix: true, touchesPayments: false}
    expect: {review: one, rollout: direct}
