format: 1
strategy: complete
attributes:
  p: boolean
  q: boolean
  r: boolean
  s: boolean
exclusive: []
rules:
  - id: a/r1
    team: a
    when: {p: true}
    unless:
      - when: {r: true, s: true}
        by: b/r3
    then: {q: true}
    source: a.yaml:3
  - id: b/r3
    team: b
    when: {p: true, r: true, s: true}
    then: {q: false}
    source: b.yaml:6
dropped:
  - id: b/r2
    team: b
    when: {p: true, s: true}
    unless:
      - when: {r: true}
        by: b/r3
    then: {q: true}
    source: b.yaml:3
    reason: redundant
    by: [a/r1]
