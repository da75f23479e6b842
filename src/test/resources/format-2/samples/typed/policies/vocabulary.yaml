attributes:
  lines: {type: integer, min: 0}
  cvss: {type: number, min: 0, max: 10}
  path: text
  labels: {type: set, values: [docs, urgent]}
  approvals: {type: integer, wins: highest}
  reviewers: {type: set, values: [security, legal]}
