# The names that rules may use. All teams share them, and any other name is an error.
attributes:
  # Inputs are the facts that you give when you ask for a decision. No rule may conclude one.
  env: {values: [dev, prod], input: true, description: Where the change is deployed}
  lines: {type: integer, min: 0, input: true, description: How many lines the change touches}
  hotfix: {type: boolean, input: true, description: Whether the change repairs an outage}

  # A decision is what rules conclude. `required` fails the build if some facts leave it without a value.
  approvals: {type: integer, required: true, description: How many people must approve the change}
