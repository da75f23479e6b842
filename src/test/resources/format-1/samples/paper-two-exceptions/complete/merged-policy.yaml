format: 1
strategy: complete
attributes:
  p: boolean
  r: boolean
  s: boolean
  t: boolean
exclusive: []
rules:
  - id: a/r1
    team: a
    when: {p: false, t: true}
    then: {r: true}
    source: a.yaml:3
  - id: a/r2
    team: a
    when: {p: false, s: true}
    then: {r: true}
    source: a.yaml:6
  - id: b/r3
    team: b
    when: {p: false}
    unless:
      - when: {t: true}
        by: a/r1
      - when: {s: true}
        by: a/r2
    then: {r: false}
    source: b.yaml:3
dropped: []
