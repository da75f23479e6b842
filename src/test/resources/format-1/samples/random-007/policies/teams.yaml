attributes:
  in0: boolean
  in1: boolean
  in2: [a, b, c]
  in3: [a, b, c]
  in4: boolean
  out5: boolean
  out6: boolean
  out7: boolean
---
team: b
rules:
  - {id: r2, when: {in4: false}, then: {out5: true}}
  - {id: r3, when: {in4: false, in0: false}, then: {out5: false}}
  - {id: r4, when: {in0: false, in3: {not: b}}, then: {out5: true}}
---
team: c
rules:
  - {id: r0, when: {}, then: {out5: true}, yieldsTo: b/r2}
  - {id: r1, when: {in4: false}, then: {out5: true}}
