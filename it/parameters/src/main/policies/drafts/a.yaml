rules: [{id: draft, when: notDeclaredYet, then: x}]
