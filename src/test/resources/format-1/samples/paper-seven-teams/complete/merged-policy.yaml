format: 1
strategy: complete
attributes:
  p: boolean
  q: boolean
  s: boolean
  t: boolean
  u: boolean
exclusive: []
rules:
  - id: t1/r
    team: t1
    when: {p: true}
    unless:
      - when: {u: true}
        by: t2/r
    then: {s: true}
    source: t1.yaml:3
  - id: t2/r
    team: t2
    when: {p: true, u: true}
    then: {s: false}
    source: t2.yaml:3
  - id: t3/r
    team: t3
    when: {q: false, t: true}
    then: {s: false}
    source: t3.yaml:3
  - id: t4/r
    team: t4
    when: {t: true}
    unless:
      - when: {u: false}
        by: t5/r
    then: {p: true}
    source: t4.yaml:3
  - id: t5/r
    team: t5
    when: {t: true, u: false}
    then: {p: false}
    source: t5.yaml:3
  - id: t6/r
    team: t6
    when: {s: true}
    then: {q: true}
    source: t6.yaml:3
  - id: t7/r
    team: t7
    when: {t: true, u: true}
    then: {q: false}
    source: t7.yaml:3
dropped: []
