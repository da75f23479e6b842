format: 1
strategy: complete
attributes:
  in0: boolean
  in1: [a, b, c]
  in2: [a, b, c]
  in3: [a, b, c]
  in4: boolean
  out5: boolean
  out6: boolean
  out7: boolean
exclusive: []
rules:
  - id: a/r0
    team: a
    when: {}
    then: {out6: true}
    source: teams.yaml:13
  - id: c/r1
    team: c
    when: {in1: [b, c]}
    then: {out7: true}
    source: teams.yaml:22
dropped:
  - id: a/r3
    team: a
    when: {}
    then: {out6: true}
    source: teams.yaml:14
    reason: redundant
    by: [a/r0]
  - id: b/r2
    team: b
    when: {in2: [a, b], in4: false}
    then: {out6: true}
    source: teams.yaml:18
    reason: redundant
    by: [a/r0]
