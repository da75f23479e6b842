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
  - {out6: false, in0: false}
---
team: a
rules:
  - {id: r3, when: {in3: false}, then: {out6: false}}
  - {id: r4, when: {in4: a, in1: a}, then: {out5: true}, yieldsTo: b/r0}
---
team: b
rules:
  - {id: r0, when: {}, then: {out7: true}}
  - {id: r2, when: {out6: false}, then: {out7: false}}
  - {id: r5, when: {}, then: {out6: false}}
---
team: c
rules:
  - {id: r1, when: {in4: a}, then: {out5: true}, yieldsTo: a/r4}
  - {id: r6, when: {in2: true}, then: {out6: true}}
