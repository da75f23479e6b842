attributes:
  env: [dev, staging, prod]
  hotfix: boolean
  touchesPayments: boolean
  review: {values: [none, one, two], description: Approvals that a change needs}
  rollout: {values: [direct, canary], description: How a change reaches its users}
  auditLog: {values: boolean, description: Whether the deployment is recorded for auditors}
