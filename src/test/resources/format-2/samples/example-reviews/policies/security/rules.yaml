rules:
  - {id: not-sensitive, then: not sensitive}
  - id: sensitive-paths
    when: {path: ["src/main/auth/**", "src/main/crypto/**", ".github/workflows/**"]}
    then: sensitive
  - id: labelled
    when: {labels: {has: security}}
    then: sensitive

  - id: sensitive-change
    when: sensitive
    then: {approvals: 2, reviewers: [security]}
  - {id: sensitive-tests, when: {sensitive: true, kind: [code, tests]}, then: {tests: full}}
  - {id: large-and-sensitive, when: {sensitive: true, size: large}, then: {approvals: 3}}
  - {id: outsider, when: {author: outsider, kind: [code, tests]}, then: {approvals: 2}}

guarantees:
  - id: auth-is-reviewed
    when: {path: "src/main/auth/**"}
    expect: {approvals: ">= 2", reviewers: {has: security}, autoMerge: false}
  - id: outsiders-are-reviewed
    description: Nothing from outside merges unseen.
    when: {author: outsider}
    expect: {approvals: ">= 1", autoMerge: false}
