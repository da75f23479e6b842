format: 1
strategy: complete
attributes:
  in0: boolean
  in1: boolean
  in2: [a, b, c, d]
  in3: [a, b, c, d]
  in4: boolean
  out5: boolean
  out6: boolean
  out7: [a, b, c, d]
exclusive:
  - {in2: c, in3: b}
rules:
  - id: a/r0
    team: a
    when: {}
    unless:
      - when: {in3: [b, c]}
        by: a/r1
      - when: {in1: false}
        by: c/r2
    then: {out5: true}
    source: teams.yaml:15
  - id: a/r1
    team: a
    when: {in3: [b, c]}
    then: {out5: false}
    source: teams.yaml:16
  - id: a/r4
    team: a
    when: {in2: [a, b, d], in3: a}
    then: {out7: c}
    source: teams.yaml:17
  - id: a/r6
    team: a
    when: {in4: true}
    then: {out7: a}
    source: teams.yaml:18
  - id: c/r2
    team: c
    when: {in1: false}
    then: {out5: false}
    source: teams.yaml:22
  - id: c/r3
    team: c
    when: {in1: false}
    then: {out7: b}
    source: teams.yaml:23
  - id: c/r5
    team: c
    when: {}
    then: {out6: true}
    source: teams.yaml:24
dropped: []
