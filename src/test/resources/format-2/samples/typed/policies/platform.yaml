rules:
  - {id: default, then: {approvals: 1}}
  - {id: large, when: {lines: "> 500"}, then: {approvals: 2}}
