format: 1
strategy: complete
attributes:
  in0: boolean
  in1: [a, b, c]
  in2: boolean
  in3: boolean
  in4: [a, b, c, d]
  out5: boolean
  out6: [a, b, c, d]
  out7: boolean
exclusive: []
rules:
  - id: a/r1
    team: a
    when: {in0: false, in2: true}
    then: {out5: true}
    source: teams.yaml:13
  - id: a/r4
    team: a
    when: {in4: a}
    unless:
      - when: {in2: true}
        by: b/r7
    then: {out6: c}
    source: teams.yaml:14
  - id: b/r0
    team: b
    when: {in2: true}
    unless:
      - when: {in0: false}
        by: a/r1
      - when: {in3: false, in4: c}
        by: b/r6
    then: {out5: false}
    source: teams.yaml:18
  - id: b/r3
    team: b
    when: {in0: true, in1: [b, c]}
    then: {out5: true}
    source: teams.yaml:19
  - id: b/r6
    team: b
    when: {in2: true, in3: false, in4: c}
    then: {out5: true}
    source: teams.yaml:20
  - id: b/r7
    team: b
    when: {in2: true, in4: a}
    then: {out6: b}
    source: teams.yaml:21
  - id: c/r5
    team: c
    when: {in2: true, in3: false}
    unless:
      - when: {in4: c}
        by: b/r6
    then: {out5: false}
    source: teams.yaml:26
dropped:
  - id: c/r2
    team: c
    when: {in0: false, in2: true, in3: true}
    then: {out5: true}
    final: true
    source: teams.yaml:25
    reason: redundant
    by: [a/r1]
