attributes:
  in0: boolean
  in1: [a, b, c]
  in2: [a, b, c]
  in3: [a, b, c]
  in4: boolean
  out5: boolean
  out6: boolean
  out7: boolean
---
team: a
rules:
  - {id: r0, when: {}, then: {out6: true}, yieldsTo: b/r2}
  - {id: r3, when: {}, then: {out6: true}, yieldsTo: b/r2}
---
team: b
rules:
  - {id: r2, when: {in2: {not: c}, in4: false}, then: {out6: true}}
---
team: c
rules:
  - {id: r1, when: {in1: {not: a}}, then: {out7: true}, yieldsTo: c/r1}
