format: 1
strategy: complete
attributes:
  in0: [a, b, c]
  in1: boolean
  in2: boolean
  in3: [a, b, c, d]
  in4: [a, b, c, d]
  out5: boolean
  out6: boolean
  out7: [a, b, c]
exclusive: []
rules:
  - id: a/r4
    team: a
    when: {}
    then: {out5: true}
    source: teams.yaml:13
  - id: a/r7
    team: a
    when: {in0: b, in3: b, in4: [a, d]}
    then: {out6: true}
    source: teams.yaml:14
  - id: c/r2
    team: c
    when: {in3: b, in4: [a, d]}
    unless:
      - when: {in0: [a, b]}
        by: c/r3
      - when: {in2: true}
        by: c/r6
    then: {out6: true}
    source: teams.yaml:24
  - id: c/r3
    team: c
    when: {in0: [a, b], in3: b, in4: [a, d]}
    unless:
      - when: {in0: b}
        by: a/r7
    then: {out6: false}
    source: teams.yaml:25
  - id: c/r6
    team: c
    when: {in2: true}
    then: {out6: false}
    source: teams.yaml:26
dropped:
  - id: b/r1
    team: b
    when: {in1: false, in3: d, in4: a}
    then: {out5: true}
    source: teams.yaml:18
    reason: redundant
    by: [a/r4]
  - id: b/r5
    team: b
    when: {in1: false, in2: true, in4: a}
    then: {out5: true}
    source: teams.yaml:19
    reason: redundant
    by: [a/r4]
  - id: c/r0
    team: c
    when: {in1: false, in4: a}
    then: {out5: true}
    final: true
    source: teams.yaml:23
    reason: redundant
    by: [a/r4]
