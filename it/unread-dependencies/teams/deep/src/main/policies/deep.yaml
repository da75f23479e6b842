attributes: {deep: boolean}
rules: [{id: deep, then: deep}]
