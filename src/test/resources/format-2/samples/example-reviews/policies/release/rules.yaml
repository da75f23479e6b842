rules:
  - {id: by-hand, then: not autoMerge}
  - {id: nothing-to-wait-for, when: {approvals: 0, reviewers: {only: []}}, then: autoMerge}
  - id: dependency-bump
    when: {author: bot, path: "**/pom.xml", size: small}
    then: {approvals: 0}
  - id: breaking
    when: {labels: {has: breaking}}
    then: {approvals: 2, reviewers: [release, docs]}
  - {id: hotfix, when: {labels: {has: hotfix}}, then: {reviewers: [release]}}
