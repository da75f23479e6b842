attributes: {x: boolean}
rules: [{id: a, when: z, then: x}]
