rules:
  - {id: small, when: {lines: "<= 20"}, then: {size: small}}
  - {id: medium, when: {lines: 21..400}, then: {size: medium}}
  - {id: large, when: {lines: "> 400"}, then: {size: large}}

  - id: one-approval
    then: {approvals: 1}
    yieldsTo: [docs/*, release/*]
  - id: large-change
    description: Nobody reads generated code, so its size does not count.
    when: {size: large, kind: {not: generated}}
    then: {approvals: 2}
  - id: build-change
    when: {kind: build, author: {not: bot}}
    then: {approvals: 2, reviewers: [platform]}

  - {id: unit-tests, then: {tests: unit}, yieldsTo: [docs/no-tests]}
  - {id: build-tests, when: {kind: build}, then: {tests: full}}
  - {id: licence, when: {path: ["**/LICENSE", "**/NOTICE"]}, then: {reviewers: [legal]}}

guarantees:
  - id: code-is-reviewed
    when: {kind: code}
    expect: {approvals: ">= 1", tests: ">= unit"}
