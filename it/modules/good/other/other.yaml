attributes: {other: boolean}
rules: [{id: other, then: other}]
