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
---
team: a
rules:
  - {id: r2, when: {in4: a}, then: {out7: false}}
  - {id: r3, when: {}, then: {out5: true}}
  - {id: r4, when: {in4: a, in2: true}, then: {out7: true}}
  - {id: r6, when: {}, then: {out5: true}}
---
team: b
rules:
  - {id: r0, when: {in2: false, in1: [b, c]}, then: {out6: false}}
---
team: c
rules:
  - {id: r1, when: {in2: false, in1: [b, c], in0: [c, a]}, then: {out6: true}}
  - {id: r5, when: {in0: {not: a}, in3: c}, then: {out7: false}}
