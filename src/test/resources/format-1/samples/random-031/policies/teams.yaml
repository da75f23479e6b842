attributes:
  in0: boolean
  in1: boolean
  in2: boolean
  in3: [a, b, c]
  in4: [a, b, c]
  out5: [a, b, c]
  out6: boolean
  out7: [a, b, c]
exclusive:
  - {out7: b, in4: a}
---
team: a
rules:
  - {id: r2, when: {}, then: {out5: b}}
---
team: b
rules:
  - {id: r0, when: {}, then: {out5: b}}
  - {id: r1, when: {in2: false, in1: false}, then: {out5: c}}
  - {id: r4, when: {in2: false, in1: false, in0: true}, then: {out5: c}}
---
team: c
rules:
  - {id: r3, when: {in0: false, in4: {not: a}}, then: {out5: b}, yieldsTo: a/r2}
