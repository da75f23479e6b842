format: 1
strategy: classic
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
    when: {in2: false, in4: a}
    then: {out7: false}
    source: teams.yaml:15
  - id: a/r3
    team: a
    when: {}
    then: {out5: true}
    sharedWith: [a/r6]
    source: teams.yaml:16
  - id: a/r4
    team: a
    when: {in2: true, in4: a}
    then: {out7: true}
    source: teams.yaml:17
  - id: b/r0
    team: b
    when: {in0: b, in1: b, in2: false}
    then: {out6: false}
    source: teams.yaml:22
  - id: b/r0
    team: b
    when: {in0: b, in1: c, in2: false}
    then: {out6: false}
    source: teams.yaml:22
  - id: c/r1
    team: c
    when: {in0: a, in1: b, in2: false}
    then: {out6: true}
    source: teams.yaml:26
  - id: c/r1
    team: c
    when: {in0: a, in1: c, in2: false}
    then: {out6: true}
    source: teams.yaml:26
  - id: c/r1
    team: c
    when: {in0: c, in1: b, in2: false}
    then: {out6: true}
    source: teams.yaml:26
  - id: c/r1
    team: c
    when: {in0: c, in1: c, in2: false}
    then: {out6: true}
    source: teams.yaml:26
  - id: c/r5
    team: c
    when: {in0: b, in3: c}
    then: {out7: false}
    source: teams.yaml:27
  - id: c/r5
    team: c
    when: {in0: c, in3: c}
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
