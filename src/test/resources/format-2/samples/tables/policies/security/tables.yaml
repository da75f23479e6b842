attributes:
  exploitation: [none, active]
  cvss: {type: number, min: 0, max: 10}
  priority: [later, soon, now]
tables:
  - {id: patching, file: patching.csv, ignore: [Comment], wins: none}
