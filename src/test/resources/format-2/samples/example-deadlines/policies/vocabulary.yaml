attributes:
  cvss: {type: number, min: 0, max: 10, input: true, description: How severe the vulnerability is}
  epss: {type: number, min: 0, max: 1, input: true, description: How likely it is to be exploited soon}
  exploitation: {values: [none, proof-of-concept, active], input: true}
  exposure: {values: [isolated, internal, internet], input: true, description: Who can reach the system}
  data: {type: set, values: [cards, health, personal], input: true, description: What the system holds}
  environment: {values: [test, production], input: true}
  fixAvailable: {type: boolean, input: true}
  published: {type: date, input: true}

  severity: {values: [low, medium, high, critical], ordered: true, required: true, decidedBy: [security]}

  # Where teams disagree, the strictest wins.
  days: {type: integer, min: 1, wins: lowest, required: true, description: Days in which it must be fixed}
  escalation: {values: [ticket, team-lead, on-call], wins: highest, required: true, description: Who is told}
  notify: {type: set, values: [auditor, privacy-officer, customers], required: true}
