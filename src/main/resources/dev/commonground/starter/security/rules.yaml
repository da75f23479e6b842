# The folder names the team, so these rules are security/default and security/prod.
rules:
  # With no `when`, a rule is a default.
  - id: default
    then: {approvals: 1}

  # Where two rules disagree, the more specific one wins.
  - id: prod
    description: Two people see a change before users do.
    when: {env: prod}
    then: {approvals: 2}

# Other teams may make exceptions to those rules, but the build fails if one breaks a guarantee.
guarantees:
  - id: prod-is-reviewed
    when: {env: prod}
    expect: {approvals: ">= 1"}
