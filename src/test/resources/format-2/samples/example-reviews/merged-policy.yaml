format: 2
strategy: complete
attributes:
  approvals: {type: integer, min: 0, wins: highest}
  author: [member, bot, outsider]
  autoMerge: boolean
  kind: [build, generated, tests, docs, code]
  labels: {type: set, values: [breaking, hotfix, security]}
  lines: {type: integer, min: 0}
  path: {type: text}
  reviewers: {type: set, values: [data, docs, legal, platform, release, security]}
  sensitive: boolean
  size: [small, medium, large]
  tests: {values: [none, unit, full], ordered: true, wins: highest}
descriptions:
  approvals: How many people must approve
  autoMerge: Whether it merges by itself once the tests pass
  lines: Lines changed in the whole pull request
  path: A file that the pull request changes
  reviewers: Teams that must be asked
  tests: What must pass before the merge
exclusive: []
rules:
  - id: data/migration
    team: data
    description: A migration cannot be rolled back.
    when: {path: "db/migrations/*.sql"}
    then: {approvals: 2}
    source: "data/rules.yaml:2"
  - id: data/migration
    team: data
    description: A migration cannot be rolled back.
    when: {path: "db/migrations/*.sql"}
    then: {reviewers: {has: [data]}}
    source: "data/rules.yaml:2"
  - id: data/migration
    team: data
    description: A migration cannot be rolled back.
    when: {path: "db/migrations/*.sql"}
    then: {tests: full}
    source: "data/rules.yaml:2"
  - id: docs/new-page
    team: docs
    when: {kind: docs, size: [medium, large]}
    then: {reviewers: {has: [docs]}}
    source: "docs/rules.yaml:7"
  - id: docs/no-tests
    team: docs
    when: {kind: docs}
    then: {tests: none}
    source: "docs/rules.yaml:6"
  - id: docs/typo
    team: docs
    description: "A small correction needs nobody's time."
    when: {author: member, kind: docs, size: small}
    then: {approvals: 0}
    source: "docs/rules.yaml:2"
  - id: platform/build-change
    team: platform
    when: {author: [member, outsider], kind: build}
    then: {approvals: 2}
    source: "platform/rules.yaml:13"
  - id: platform/build-change
    team: platform
    when: {author: [member, outsider], kind: build}
    then: {reviewers: {has: [platform]}}
    source: "platform/rules.yaml:13"
  - id: platform/build-files
    team: platform
    when: {path: ["**/pom.xml", ".github/**"]}
    then: {kind: build}
    list: "platform/kinds.yaml:2"
    rank: 1
    source: "platform/kinds.yaml:4"
  - id: platform/build-tests
    team: platform
    when: {kind: build}
    then: {tests: full}
    source: "platform/rules.yaml:18"
  - id: platform/code-files
    team: platform
    when: {}
    then: {kind: code}
    list: "platform/kinds.yaml:2"
    rank: 5
    source: "platform/kinds.yaml:8"
  - id: platform/doc-files
    team: platform
    when: {path: ["docs/**", "**/*.md"]}
    then: {kind: docs}
    list: "platform/kinds.yaml:2"
    rank: 4
    source: "platform/kinds.yaml:7"
  - id: platform/generated-files
    team: platform
    when: {path: "**/generated/**"}
    then: {kind: generated}
    list: "platform/kinds.yaml:2"
    rank: 2
    source: "platform/kinds.yaml:5"
  - id: platform/large
    team: platform
    when: {lines: {above: 400}}
    then: {size: large}
    source: "platform/rules.yaml:4"
  - id: platform/large-change
    team: platform
    description: "Nobody reads generated code, so its size does not count."
    when: {kind: {not: generated}, size: large}
    then: {approvals: 2}
    source: "platform/rules.yaml:9"
  - id: platform/licence
    team: platform
    when: {path: ["**/LICENSE", "**/NOTICE"]}
    then: {reviewers: {has: [legal]}}
    source: "platform/rules.yaml:19"
  - id: platform/medium
    team: platform
    when: {lines: {atLeast: 21, atMost: 400}}
    then: {size: medium}
    source: "platform/rules.yaml:3"
  - id: platform/one-approval
    team: platform
    when: {}
    unless:
      - when: {author: member, kind: docs, size: small}
        by: docs/typo
      - when: {author: bot, path: "**/pom.xml", size: small}
        by: release/dependency-bump
    then: {approvals: 1}
    yieldsTo: ["docs/*", "release/*"]
    source: "platform/rules.yaml:6"
  - id: platform/small
    team: platform
    when: {lines: {atMost: 20}}
    then: {size: small}
    source: "platform/rules.yaml:2"
  - id: platform/test-files
    team: platform
    when: {path: "src/test/**"}
    then: {kind: tests}
    list: "platform/kinds.yaml:2"
    rank: 3
    source: "platform/kinds.yaml:6"
  - id: platform/unit-tests
    team: platform
    when: {}
    unless:
      - when: {kind: docs}
        by: docs/no-tests
    then: {tests: unit}
    yieldsTo: [docs/no-tests]
    source: "platform/rules.yaml:17"
  - id: release/breaking
    team: release
    when: {labels: {has: [breaking]}}
    then: {approvals: 2}
    source: "release/rules.yaml:7"
  - id: release/breaking
    team: release
    when: {labels: {has: [breaking]}}
    then: {reviewers: {has: [docs]}}
    source: "release/rules.yaml:7"
  - id: release/breaking
    team: release
    when: {labels: {has: [breaking]}}
    then: {reviewers: {has: [release]}}
    source: "release/rules.yaml:7"
  - id: release/by-hand
    team: release
    when: {}
    unless:
      - when: {approvals: 0, reviewers: {only: []}}
        by: release/nothing-to-wait-for
    then: {autoMerge: false}
    source: "release/rules.yaml:2"
  - id: release/dependency-bump
    team: release
    when: {author: bot, path: "**/pom.xml", size: small}
    then: {approvals: 0}
    source: "release/rules.yaml:4"
  - id: release/hotfix
    team: release
    when: {labels: {has: [hotfix]}}
    then: {reviewers: {has: [release]}}
    source: "release/rules.yaml:10"
  - id: release/nothing-to-wait-for
    team: release
    when: {approvals: 0, reviewers: {only: []}}
    then: {autoMerge: true}
    source: "release/rules.yaml:3"
  - id: security/labelled
    team: security
    when: {labels: {has: [security]}}
    then: {sensitive: true}
    source: "security/rules.yaml:6"
  - id: security/large-and-sensitive
    team: security
    when: {sensitive: true, size: large}
    then: {approvals: 3}
    source: "security/rules.yaml:14"
  - id: security/not-sensitive
    team: security
    when: {}
    unless:
      - when: {labels: {has: [security]}}
        by: security/labelled
      - when: {path: ["src/main/auth/**", "src/main/crypto/**", ".github/workflows/**"]}
        by: security/sensitive-paths
    then: {sensitive: false}
    source: "security/rules.yaml:2"
  - id: security/outsider
    team: security
    when: {author: outsider, kind: [tests, code]}
    then: {approvals: 2}
    source: "security/rules.yaml:15"
  - id: security/sensitive-change
    team: security
    when: {sensitive: true}
    then: {approvals: 2}
    source: "security/rules.yaml:10"
  - id: security/sensitive-change
    team: security
    when: {sensitive: true}
    then: {reviewers: {has: [security]}}
    source: "security/rules.yaml:10"
  - id: security/sensitive-paths
    team: security
    when: {path: ["src/main/auth/**", "src/main/crypto/**", ".github/workflows/**"]}
    then: {sensitive: true}
    source: "security/rules.yaml:3"
  - id: security/sensitive-tests
    team: security
    when: {kind: [tests, code], sensitive: true}
    then: {tests: full}
    source: "security/rules.yaml:13"
dropped: []
end: {items: 36}