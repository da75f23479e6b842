format: 1
strategy: classic
attributes:
  age: ["<25", "25..64", ">= 65"]
  amount: [number]
  anyOf: boolean
  count: [integer]
  day: [date]
  kind: [text]
  labels: [set]
  path: ["src/**", "src/auth/**", "*"]
  tier: [low, high]
  unless: boolean
  wins: [first, last]
exclusive: []
rules:
  - id: t/default
    team: t
    when: {path: "src/auth/**"}
    then: {tier: low}
    source: t.yaml:15
  - id: t/default
    team: t
    when: {unless: true}
    then: {tier: low}
    source: t.yaml:15
  - id: t/paths
    team: t
    when: {age: "25..64", path: "src/**", unless: false}
    then: {tier: high}
    source: t.yaml:17
  - id: t/paths
    team: t
    when: {age: "25..64", path: "*", unless: false}
    then: {tier: high}
    source: t.yaml:17
  - id: t/paths
    team: t
    when: {age: ">= 65", path: "src/**", unless: false}
    then: {tier: high}
    source: t.yaml:17
  - id: t/paths
    team: t
    when: {age: ">= 65", path: "*", unless: false}
    then: {tier: high}
    source: t.yaml:17
  - id: t/words
    team: t
    when: {amount: number, count: integer, day: date, kind: text, labels: set}
    then: {wins: first}
    source: t.yaml:14
  - id: t/young
    team: t
    when: {age: "<25", anyOf: true}
    then: {tier: high}
    source: t.yaml:16
dropped: []
