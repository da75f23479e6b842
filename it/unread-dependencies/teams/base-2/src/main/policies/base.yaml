attributes: {base-2: boolean}
rules: [{id: base-2, then: base-2}]
