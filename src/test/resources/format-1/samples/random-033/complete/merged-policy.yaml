format: 1
strategy: complete
attributes:
  in0: [a, b, c]
  in1: [a, b, c, d]
  in2: boolean
  in3: [a, b, c]
  in4: [a, b, c, d]
  out5: [a, b, c, d]
  out6: boolean
  out7: [a, b, c]
exclusive:
  - {in4: d, out7: a}
rules:
  - id: a/r2
    team: a
    when: {in0: [a, b], in2: false, in4: b}
    then: {out5: a}
    source: teams.yaml:15
  - id: b/r0
    team: b
    when: {in4: [b, c, d]}
    then: {out6: false}
    source: teams.yaml:19
  - id: b/r3
    team: b
    when: {}
    unless:
      - when: {in0: [a, b], in2: false, in4: b}
        by: a/r2
      - when: {in2: false, in3: b, in4: c}
        by: b/r4
      - when: {in0: [a, c], in3: [a, c]}
        by: b/r7
    then: {out5: c}
    source: teams.yaml:20
  - id: b/r4
    team: b
    when: {in2: false, in3: b, in4: c}
    then: {out5: a}
    source: teams.yaml:21
  - id: b/r6
    team: b
    when: {}
    then: {out7: c}
    final: true
    source: teams.yaml:22
  - id: b/r7
    team: b
    when: {in0: [a, c], in3: [a, c]}
    then: {out5: a}
    source: teams.yaml:23
  - id: b/r9
    team: b
    when: {in1: [a, b, c], out5: [a, c]}
    then: {out6: false}
    source: teams.yaml:24
  - id: c/r1
    team: c
    when: {in2: false}
    unless:
      - when: {in0: [a, b], in4: b}
        by: a/r2
      - when: {in3: b, in4: c}
        by: b/r4
    then: {out5: c}
    source: teams.yaml:28
  - id: c/r5
    team: c
    when: {in1: d, in2: false}
    then: {out5: c}
    source: teams.yaml:29
  - id: c/r8
    team: c
    when: {in1: b}
    then: {out6: true}
    source: teams.yaml:30
dropped: []
