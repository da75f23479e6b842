rules:
  - id: migration
    description: A migration cannot be rolled back.
    when: {path: "db/migrations/*.sql"}
    then: {approvals: 2, reviewers: [data], tests: full}

examples:
  - given: {path: db/migrations/v42.sql, lines: 8, labels: [hotfix], author: member}
    expect: {approvals: 2, reviewers: {has: data}}
