format: 1
strategy: complete
attributes:
  in0: boolean
  in1: boolean
  in2: [a, b, c]
  in3: [a, b, c]
  in4: boolean
  out5: boolean
  out6: boolean
  out7: boolean
exclusive: []
rules:
  - id: b/r3
    team: b
    when: {in0: false, in4: false}
    then: {out5: false}
    source: teams.yaml:14
  - id: b/r4
    team: b
    when: {in0: false, in3: [a, c]}
    then: {out5: true}
    source: teams.yaml:15
  - id: c/r0
    team: c
    when: {}
    unless:
      - when: {in0: false, in4: false}
        by: b/r3
    then: {out5: true}
    source: teams.yaml:19
dropped:
  - id: b/r2
    team: b
    when: {in4: false}
    unless:
      - when: {in0: false}
        by: b/r3
    then: {out5: true}
    source: teams.yaml:13
    reason: redundant
    by: [c/r0]
  - id: c/r1
    team: c
    when: {in4: false}
    unless:
      - when: {in0: false}
        by: b/r3
    then: {out5: true}
    source: teams.yaml:20
    reason: redundant
    by: [c/r0]
