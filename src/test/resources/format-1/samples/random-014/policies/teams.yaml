attributes:
  in0: boolean
  in1: [a, b, c]
  in2: boolean
  in3: boolean
  in4: [a, b, c, d]
  out5: boolean
  out6: [a, b, c, d]
  out7: boolean
---
team: a
rules:
  - {id: r1, when: {in2: true, in0: false}, then: {out5: true}}
  - {id: r4, when: {in4: a}, then: {out6: c}}
---
team: b
rules:
  - {id: r0, when: {in2: true}, then: {out5: false}}
  - {id: r3, when: {in0: true, in1: [c, b]}, then: {out5: true}}
  - {id: r6, when: {in2: true, in3: false, in4: c}, then: {out5: true}}
  - {id: r7, when: {in4: a, in2: true}, then: {out6: b}}
---
team: c
rules:
  - {id: r2, when: {in2: true, in0: false, in3: true}, then: {out5: true}, final: true}
  - {id: r5, when: {in2: true, in3: false}, then: {out5: false}}
