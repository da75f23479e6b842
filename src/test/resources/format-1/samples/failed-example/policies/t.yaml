attributes: {x: boolean, y: boolean}
rules: [{id: a, when: x, then: y}]
examples: [{given: x, expect: not y}]
