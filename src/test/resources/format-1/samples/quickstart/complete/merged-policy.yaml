format: 1
strategy: complete
attributes:
  auditLog: boolean
  env: [dev, staging, prod]
  hotfix: boolean
  review: [none, one, two]
  rollout: [direct, canary]
  touchesPayments: boolean
descriptions:
  auditLog: Whether the deployment is recorded for auditors
  review: Approvals that a change needs
  rollout: How a change reaches its users
exclusive: []
rules:
  - id: platform/canary
    team: platform
    description: A change that needs two reviews goes to a few users first.
    when: {review: two}
    then: {rollout: canary}
    source: platform.yaml:11
  - id: platform/dev-is-free
    team: platform
    description: Nobody waits for a review to deploy to dev.
    when: {env: dev}
    then: {review: none}
    source: platform.yaml:5
  - id: platform/direct-rollout
    team: platform
    when: {}
    unless:
      - when: {review: two}
        by: platform/canary
    then: {rollout: direct}
    source: platform.yaml:9
  - id: platform/one-review
    team: platform
    description: A change needs one review.
    when: {}
    unless:
      - when: {env: dev}
        by: platform/dev-is-free
      - when: {env: prod}
        by: security/prod-needs-two
    then: {review: one}
    source: platform.yaml:2
  - id: release/hotfix
    team: release
    when: {env: prod, hotfix: true}
    unless:
      - when: {touchesPayments: true}
        by: release/payments-hotfix
    then: {review: one}
    source: release.yaml:2
  - id: release/payments-hotfix
    team: release
    description: A hotfix to payment code gets no shortcut.
    when: {env: prod, hotfix: true, touchesPayments: true}
    then: {review: two}
    source: release.yaml:5
  - id: security/audit-prod
    team: security
    description: Every deployment to production is recorded.
    when: {env: prod}
    then: {auditLog: true}
    final: true
    source: security.yaml:5
  - id: security/prod-needs-two
    team: security
    when: {env: prod}
    unless:
      - when: {hotfix: true}
        by: release/hotfix
    then: {review: two}
    source: security.yaml:2
dropped: []
