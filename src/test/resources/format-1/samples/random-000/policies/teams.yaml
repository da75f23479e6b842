attributes:
  in0: [a, b, c, d]
  in1: boolean
  in2: [a, b, c, d]
  in3: boolean
  in4: [a, b, c, d]
  out5: [a, b, c, d]
  out6: [a, b, c]
  out7: boolean
exclusive:
  - {in1: true, in4: b}
---
team: a
rules:
  - {id: r1, when: {in4: a}, then: {out6: c}}
  - {id: r2, when: {out5: d, out6: [a, b]}, then: {out7: false}}
  - {id: r5, when: {in2: c, in1: false}, then: {out7: false}}
  - {id: r6, when: {in3: false}, then: {out7: false}}
---
team: c
rules:
  - {id: r0, when: {in0: {not: a}, in3: true}, then: {out5: b}}
  - {id: r3, when: {in0: {not: a}, in3: true, in4: {not: c}}, then: {out5: a}}
  - {id: r4, when: {}, then: {out7: true}}
  - {id: r7, when: {}, then: {out5: d}, final: true}
