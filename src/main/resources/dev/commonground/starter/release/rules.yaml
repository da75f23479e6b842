rules:
  # This is more specific than security/prod, which therefore gives way to it.
  # To see a build fail, change its approvals to 0.
  - id: small-hotfix
    description: A small repair does not wait for a second approval.
    when: {env: prod, hotfix: true, lines: "< 50"}
    then: {approvals: 1}

# An example tests one case against all teams' rules together.
examples:
  - given: {env: prod, hotfix: true, lines: 400}
    expect: {approvals: 2}
