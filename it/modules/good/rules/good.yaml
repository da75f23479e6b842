attributes: {fine: boolean}
rules: [{id: fine, then: fine}]
