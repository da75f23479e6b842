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
  - {in3: b, in2: c}
---
team: a
rules:
  - {id: r0, when: {}, then: {out5: true}}
  - {id: r1, when: {in3: [c, b]}, then: {out5: false}}
  - {id: r4, when: {in2: {not: c}, in3: a}, then: {out7: c}}
  - {id: r6, when: {in4: true}, then: {out7: a}}
---
team: c
rules:
  - {id: r2, when: {in1: false}, then: {out5: false}}
  - {id: r3, when: {in1: false}, then: {out7: b}}
  - {id: r5, when: {}, then: {out6: true}}
