attributes:
  in0: boolean
  in1: boolean
  in2: boolean
  in3: boolean
  in4: boolean
  out5: [a, b, c]
  out6: [a, b, c, d]
  out7: boolean
---
team: a
rules:
  - {id: r1, when: {in0: true, in1: true}, then: {out5: a}}
---
team: b
rules:
  - {id: r3, when: {}, then: {out6: a}, final: true}
---
team: c
rules:
  - {id: r0, when: {out5: c}, then: {out7: true}}
  - {id: r2, when: {in4: false}, then: {out7: true}}
  - {id: r4, when: {in4: false, out6: {not: a}, in2: false}, then: {out7: false}}
