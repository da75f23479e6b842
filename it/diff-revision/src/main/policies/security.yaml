attributes: {env: [dev, prod], cvss: number, approvals: {type: integer, wins: highest}}
rules:
  - {id: default, then: {approvals: 1}}
  - {id: sensitive, when: {env: prod, cvss: '>= 7'}, then: {approvals: 2}}
