format: 1
strategy: complete
attributes:
  in0: [a, b, c]
  in1: [a, b, c, d]
  in2: [a, b, c, d]
  in3: boolean
  in4: [a, b, c]
  out5: [a, b, c, d]
  out6: [a, b, c, d]
  out7: boolean
exclusive:
  - {in3: false, out6: a}
rules:
  - id: a/r1
    team: a
    when: {in3: false}
    unless:
      - when: {in1: [a, b]}
        by: b/r4
      - when: {out5: d}
        by: c/r3
    then: {out6: d}
    source: teams.yaml:15
  - id: b/r0
    team: b
    when: {}
    then: {out5: b}
    source: teams.yaml:19
  - id: b/r2
    team: b
    when: {out5: [c, d]}
    then: {out7: false}
    source: teams.yaml:20
  - id: b/r4
    team: b
    when: {in1: [a, b], in3: false}
    then: {out6: b}
    source: teams.yaml:21
  - id: c/r3
    team: c
    when: {in3: false, out5: d}
    then: {out6: a}
    source: teams.yaml:25
dropped: []
