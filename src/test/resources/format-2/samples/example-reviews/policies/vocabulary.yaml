attributes:
  path: {type: text, input: true, description: A file that the pull request changes}
  lines: {type: integer, min: 0, input: true, description: Lines changed in the whole pull request}
  labels: {type: set, values: [breaking, hotfix, security], input: true}
  author: {values: [member, bot, outsider], input: true}

  # Steps on the way, which other rules test.
  kind: {values: [build, generated, tests, docs, code], required: true, decidedBy: [platform]}
  size: {values: [small, medium, large], required: true, decidedBy: [platform]}
  sensitive: {type: boolean, required: true, decidedBy: [security]}

  # Any team may ask for more. To ask for less, it needs a `yieldsTo` from the rule that asks for more.
  approvals: {type: integer, min: 0, wins: highest, required: true, description: How many people must approve}
  tests: {values: [none, unit, full], wins: highest, required: true, description: What must pass before the merge}
  reviewers: {type: set, values: [data, docs, legal, platform, release, security], required: true, description: Teams that must be asked}
  autoMerge: {type: boolean, required: true, description: Whether it merges by itself once the tests pass}
