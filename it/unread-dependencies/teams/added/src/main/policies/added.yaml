attributes: {added: boolean}
rules: [{id: added, then: added}]
