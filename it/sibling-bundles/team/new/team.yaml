attributes: {new: boolean}
rules: [{id: new, then: new}]
