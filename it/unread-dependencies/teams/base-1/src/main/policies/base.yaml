attributes: {base-1: boolean}
rules: [{id: base-1, then: base-1}]
