attributes: {plain: boolean}
rules: [{id: plain, then: plain}]
