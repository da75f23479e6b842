attributes:
  in0: [a, b, c]
  in1: [a, b, c, d]
  in2: [a, b, c, d]
  in3: boolean
  in4: [a, b, c]
  out5: [a, b, c, d]
  out6: [a, b, c, d]
  out7: boolean
exclusive:
  - {out6: a, in3: false}
---
team: a
rules:
  - {id: r1, when: {in3: false}, then: {out6: d}}
---
team: b
rules:
  - {id: r0, when: {}, then: {out5: b}}
  - {id: r2, when: {out5: [c, d]}, then: {out7: false}}
  - {id: r4, when: {in3: false, in1: [b, a]}, then: {out6: b}}
---
team: c
rules:
  - {id: r3, when: {in3: false, out5: d}, then: {out6: a}}
