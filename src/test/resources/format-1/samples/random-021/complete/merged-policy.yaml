format: 1
strategy: complete
attributes:
  in0: boolean
  in1: [a, b, c, d]
  in2: boolean
  in3: boolean
  in4: [a, b, c]
  out5: boolean
  out6: boolean
  out7: boolean
exclusive:
  - {in0: false, out6: false}
rules:
  - id: a/r3
    team: a
    when: {in3: false}
    then: {out6: false}
    source: teams.yaml:15
  - id: b/r0
    team: b
    when: {}
    unless:
      - when: {out6: false}
        by: b/r2
    then: {out7: true}
    source: teams.yaml:20
  - id: b/r2
    team: b
    when: {out6: false}
    then: {out7: false}
    source: teams.yaml:21
  - id: b/r5
    team: b
    when: {}
    unless:
      - when: {in2: true}
        by: c/r6
    then: {out6: false}
    source: teams.yaml:22
  - id: c/r1
    team: c
    when: {in4: a}
    then: {out5: true}
    source: teams.yaml:26
  - id: c/r6
    team: c
    when: {in2: true}
    then: {out6: true}
    source: teams.yaml:27
dropped:
  - id: a/r4
    team: a
    when: {in1: a, in4: a}
    then: {out5: true}
    source: teams.yaml:16
    reason: redundant
    by: [c/r1]
