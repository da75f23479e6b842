attributes: {second: boolean}
rules: [{id: second, then: second}]
