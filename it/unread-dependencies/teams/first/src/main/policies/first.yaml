attributes: {first: boolean}
rules: [{id: first, then: first}]
