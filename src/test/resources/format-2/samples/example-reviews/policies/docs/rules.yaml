rules:
  - id: typo
    description: A small correction needs nobody's time.
    when: {kind: docs, size: small, author: member}
    then: {approvals: 0}
  - {id: no-tests, when: {kind: docs}, then: {tests: none}}
  - {id: new-page, when: {kind: docs, size: [medium, large]}, then: {reviewers: [docs]}}
