attributes: {x: boolean}
rules: [{id: a, then: x}, {id: b, then: not x}]
