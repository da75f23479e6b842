attributes:
  env: {values: [dev, prod], input: true}
  amount: {type: number, within: [0, "(1..100]"], input: true}
  hotfix: {type: boolean, input: true}
  frozen: {type: boolean, input: true}
  risky: {type: boolean, decidedBy: [security, release]}
  days: {type: integer, wins: lowest, required: true}
  review: {values: [none, one, two], required: true, decidedBy: [security]}
  notice: {type: date, required: false}
  tags: set
  region: [eu, us]
exclusive:
  - {hotfix: true, frozen: true}
