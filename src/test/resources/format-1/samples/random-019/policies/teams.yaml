attributes:
  in0: [a, b, c]
  in1: boolean
  in2: boolean
  in3: [a, b, c, d]
  in4: [a, b, c, d]
  out5: boolean
  out6: boolean
  out7: [a, b, c]
---
team: a
rules:
  - {id: r4, when: {}, then: {out5: true}, yieldsTo: a/r4}
  - {id: r7, when: {in4: [d, a], in3: b, in0: b}, then: {out6: true}}
---
team: b
rules:
  - {id: r1, when: {in4: a, in1: false, in3: d}, then: {out5: true}}
  - {id: r5, when: {in4: a, in1: false, in2: true}, then: {out5: true}}
---
team: c
rules:
  - {id: r0, when: {in4: a, in1: false}, then: {out5: true}, final: true}
  - {id: r2, when: {in4: [d, a], in3: b}, then: {out6: true}, yieldsTo: c/r6}
  - {id: r3, when: {in4: [d, a], in3: b, in0: {not: c}}, then: {out6: false}}
  - {id: r6, when: {in2: true}, then: {out6: false}}
