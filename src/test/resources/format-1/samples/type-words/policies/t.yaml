attributes:
  kind: text
  count: integer
  day: date
  amount: number
  labels: set
  anyOf: boolean
  unless: boolean
  age: ["<25", "25..64", ">= 65"]
  path: ["src/**", "src/auth/**", "*"]
  tier: [low, high]
  wins: [first, last]
rules:
  - {id: words, when: {kind: text, count: integer, day: date, amount: number, labels: set}, then: {wins: first}}
  - {id: default, then: {tier: low}}
  - {id: young, when: {age: "<25", anyOf: true}, then: {tier: high}}
  - {id: paths, when: {path: ["src/**", "*"], age: {not: "<25"}, unless: false}, then: {tier: high}}
