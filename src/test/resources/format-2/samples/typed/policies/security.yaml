rules:
  - id: sensitive
    when: {anyOf: [{cvss: ">= 7"}, {path: "src/auth/**"}]}
    unless: {labels: {only: [docs]}, lines: 0..9}
    then: {approvals: 3, reviewers: [security]}
examples:
  - given: {cvss: 9.8, lines: 600, labels: []}
    expect: {approvals: ">= 3", reviewers: {has: security}}
