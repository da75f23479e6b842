format: 1
strategy: classic
attributes:
  in0: boolean
  in1: boolean
  in2: boolean
  in3: boolean
  in4: boolean
  out5: [a, b, c]
  out6: [a, b, c, d]
  out7: boolean
exclusive: []
rules:
  - id: a/r1
    team: a
    when: {in0: true, in1: true}
    then: {out5: a}
    source: teams.yaml:13
  - id: b/r3
    team: b
    when: {}
    then: {out6: a}
    final: true
    source: teams.yaml:17
  - id: c/r0
    team: c
    when: {out5: c}
    then: {out7: true}
    source: teams.yaml:21
  - id: c/r2
    team: c
    when: {in2: true, in4: false}
    then: {out7: true}
    source: teams.yaml:22
  - id: c/r4
    team: c
    when: {in2: false, in4: false, out6: b}
    then: {out7: false}
    source: teams.yaml:23
  - id: c/r4
    team: c
    when: {in2: false, in4: false, out6: c}
    then: {out7: false}
    source: teams.yaml:23
  - id: c/r4
    team: c
    when: {in2: false, in4: false, out6: d}
    then: {out7: false}
    source: teams.yaml:23
dropped: []
