format: 1
strategy: complete
attributes:
  in0: boolean
  in1: boolean
  in2: boolean
  in3: [a, b, c]
  in4: [a, b, c]
  out5: [a, b, c]
  out6: boolean
  out7: [a, b, c]
exclusive:
  - {in4: a, out7: b}
rules:
  - id: a/r2
    team: a
    when: {}
    unless:
      - when: {in1: false, in2: false}
        by: b/r1
    then: {out5: b}
    source: teams.yaml:15
  - id: b/r1
    team: b
    when: {in1: false, in2: false}
    then: {out5: c}
    source: teams.yaml:20
  - id: c/r3
    team: c
    when: {in0: false, in4: [b, c]}
    then: {out5: b}
    source: teams.yaml:25
dropped:
  - id: b/r0
    team: b
    when: {}
    unless:
      - when: {in1: false, in2: false}
        by: b/r1
    then: {out5: b}
    source: teams.yaml:19
    reason: redundant
    by: [a/r2]
  - id: b/r4
    team: b
    when: {in0: true, in1: false, in2: false}
    then: {out5: c}
    source: teams.yaml:21
    reason: redundant
    by: [b/r1]
