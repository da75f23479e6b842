attributes:
  env: {values: [dev, staging, prod], input: true}
  hotfix: {values: boolean, input: true}
  touchesPayments: {values: boolean, input: true}
  review: {values: [none, one, two], required: true, description: Approvals that a change needs}
  rollout: {values: [direct, canary], required: true, description: How a change reaches its users}
  auditLog: {values: boolean, decidedBy: [security], description: Whether the deployment is recorded for auditors}
