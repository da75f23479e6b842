attributes:
  in0: [a, b, c]
  in1: [a, b, c, d]
  in2: boolean
  in3: [a, b, c]
  in4: [a, b, c, d]
  out5: [a, b, c, d]
  out6: boolean
  out7: [a, b, c]
exclusive:
  - {in4: d, out7: a}
---
team: a
rules:
  - {id: r2, when: {in2: false, in4: b, in0: [b, a]}, then: {out5: a}, yieldsTo: b/r4}
---
team: b
rules:
  - {id: r0, when: {in4: {not: a}}, then: {out6: false}, yieldsTo: c/r1}
  - {id: r3, when: {}, then: {out5: c}}
  - {id: r4, when: {in2: false, in3: b, in4: c}, then: {out5: a}}
  - {id: r6, when: {}, then: {out7: c}, final: true}
  - {id: r7, when: {in0: {not: b}, in3: {not: b}}, then: {out5: a}}
  - {id: r9, when: {in1: {not: d}, out5: [a, c]}, then: {out6: false}}
---
team: c
rules:
  - {id: r1, when: {in2: false}, then: {out5: c}}
  - {id: r5, when: {in2: false, in1: d}, then: {out5: c}}
  - {id: r8, when: {in1: b}, then: {out6: true}}
