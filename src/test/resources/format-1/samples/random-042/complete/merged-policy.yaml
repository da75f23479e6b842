format: 1
strategy: complete
attributes:
  in0: [a, b, c]
  in1: [a, b, c]
  in2: boolean
  in3: [a, b, c]
  in4: [a, b, c]
  out5: boolean
  out6: boolean
  out7: boolean
exclusive:
  - {in3: c, out5: true}
rules:
  - id: a/r2
    team: a
    when: {in4: a}
    unless:
      - when: {in2: true}
        by: a/r4
    then: {out7: false}
    source: teams.yaml:15
  - id: a/r3
    team: a
    when: {}
    then: {out5: true}
    source: teams.yaml:16
  - id: a/r4
    team: a
    when: {in2: true, in4: a}
    then: {out7: true}
    source: teams.yaml:17
  - id: b/r0
    team: b
    when: {in1: [b, c], in2: false}
    unless:
      - when: {in0: [a, c]}
        by: c/r1
    then: {out6: false}
    source: teams.yaml:22
  - id: c/r1
    team: c
    when: {in0: [a, c], in1: [b, c], in2: false}
    then: {out6: true}
    source: teams.yaml:26
  - id: c/r5
    team: c
    when: {in0: [b, c], in3: c}
    then: {out7: false}
    source: teams.yaml:27
dropped:
  - id: a/r6
    team: a
    when: {}
    then: {out5: true}
    source: teams.yaml:18
    reason: redundant
    by: [a/r3]
