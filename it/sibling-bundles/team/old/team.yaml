attributes: {old: boolean}
rules: [{id: old, then: old}]
