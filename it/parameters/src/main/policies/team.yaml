attributes: {p: boolean, q: boolean, x: boolean}
rules: [{id: a, when: p, then: x}, {id: b, when: q, then: not x}]
