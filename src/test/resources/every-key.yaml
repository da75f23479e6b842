format: 1
team: security
wins: first
attributes:
  env: [dev, prod]
  hotfix: boolean
  risk: {values: [low, high], ordered: true, wins: highest, required: true, decidedBy: [security], description: How bad}
  lines: {type: integer, min: 0, max: 9, input: true}
  score: {type: number, within: [0, "(1..2]"]}
  path: {type: text, ordered: false}
  labels: {type: set, values: [docs]}
exclusive:
  - {env: prod, hotfix: true}
  - [one, other]
rules:
  - id: ranges
    description: Every key of a rule.
    when:
      lines: {atLeast: 1, below: 5}
      score: [{above: 1, atMost: 2}, 0]
      path: {allOf: ["src/**", {not: "**/*.md"}]}
      labels: {has: docs, hasAny: [docs], hasNone: [draft], only: []}
      anyOf: [{env: prod}, hotfix]
    unless: [{env: dev}, {hotfix: true}]
    then: {risk: high}
    yieldsTo: [release/*]
    accept: {gap: Known., overlap: {with: [release/hotfix], reason: Agreed.}}
  - {id: flags, when: [hotfix, {env: prod}], unless: not other, then: one, final: true}
tables:
  - id: fees
    file: fees.xlsx
    sheet: Fees
    decisions: [fee]
    then: [fee]
    columns: {Risk level: risk}
    ignore: [Comment]
    wins: last
    description: Every key of a table.
    final: false
    yieldsTo: ranges
    accept: {hit-policy: Known.}
guarantees:
  - {id: safe, description: Why., when: {env: prod}, unless: {hotfix: true}, expect: {risk: high}}
examples:
  - {description: Why., given: {env: prod, labels: []}, expect: {risk: high}}
