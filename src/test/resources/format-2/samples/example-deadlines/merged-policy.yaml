format: 2
strategy: complete
attributes:
  cvss: {type: number, min: 0, max: 10}
  data: {type: set, values: [cards, health, personal]}
  days: {type: integer, min: 1, wins: lowest}
  environment: [test, production]
  epss: {type: number, min: 0, max: 1}
  escalation: {values: [ticket, team-lead, on-call], ordered: true, wins: highest}
  exploitation: [none, proof-of-concept, active]
  exposure: [isolated, internal, internet]
  fixAvailable: boolean
  notify: {type: set, values: [auditor, privacy-officer, customers]}
  published: {type: date}
  severity: {values: [low, medium, high, critical], ordered: true}
descriptions:
  cvss: How severe the vulnerability is
  data: What the system holds
  days: Days in which it must be fixed
  epss: How likely it is to be exploited soon
  escalation: Who is told
  exposure: Who can reach the system
exclusive: []
rules:
  - id: compliance/backlog
    team: compliance
    description: What was known at the last audit is closed before the next.
    when: {environment: production, fixAvailable: true, published: {below: "2026-01-01"}, severity: {atLeast: medium}}
    then: {days: 45}
    source: "compliance/rules.yaml:18"
  - id: compliance/cards
    team: compliance
    description: Promised to the card processor.
    when: {data: {has: [cards]}, severity: {atLeast: high}, environment: production}
    then: {days: 30}
    source: "compliance/rules.yaml:2"
  - id: compliance/cards
    team: compliance
    description: Promised to the card processor.
    when: {data: {has: [cards]}, severity: {atLeast: high}, environment: production}
    then: {notify: {has: [auditor]}}
    source: "compliance/rules.yaml:2"
  - id: compliance/cards-rest
    team: compliance
    when: {data: {has: [cards]}, severity: {below: high}, environment: production}
    then: {days: 90}
    source: "compliance/rules.yaml:6"
  - id: compliance/health
    team: compliance
    when: {data: {has: [health]}, severity: {atLeast: medium}, environment: production}
    then: {days: 30}
    source: "compliance/rules.yaml:9"
  - id: compliance/personal
    team: compliance
    when: {data: {has: [personal]}, severity: {atLeast: high}, exposure: [internal, internet], environment: production}
    then: {days: 21}
    source: "compliance/rules.yaml:12"
  - id: compliance/possible-breach
    team: compliance
    when: {data: {hasAny: [health, personal]}, exploitation: active, environment: production}
    then: {escalation: on-call}
    source: "compliance/rules.yaml:15"
  - id: compliance/possible-breach
    team: compliance
    when: {data: {hasAny: [health, personal]}, exploitation: active, environment: production}
    then: {notify: {has: [privacy-officer]}}
    source: "compliance/rules.yaml:15"
  - id: operations/no-fix-yet
    team: operations
    description: Look again in three months.
    when: {exposure: internal, fixAvailable: false, severity: high}
    then: {days: 90}
    source: "operations/rules.yaml:10"
  - id: operations/page
    team: operations
    when: {days: {atMost: 3}, environment: production}
    then: {escalation: on-call}
    source: "operations/rules.yaml:4"
  - id: operations/test-systems
    team: operations
    description: They are rebuilt twice a year anyway.
    when: {environment: test, exposure: isolated, severity: {atLeast: medium}}
    then: {days: 180}
    source: "operations/rules.yaml:6"
  - id: operations/ticket
    team: operations
    when: {}
    then: {escalation: ticket}
    source: "operations/rules.yaml:2"
  - id: operations/urgent
    team: operations
    when: {days: {atMost: 14}}
    then: {escalation: team-lead}
    source: "operations/rules.yaml:3"
  - id: security/base.critical-internal
    team: security
    when: {exposure: internal, severity: critical}
    then: {days: 7}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:3"
  - id: security/base.critical-internet
    team: security
    when: {exposure: internet, severity: critical}
    then: {days: 3}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:2"
  - id: security/base.critical-isolated
    team: security
    when: {exposure: isolated, severity: critical}
    unless:
      - when: {environment: test}
        by: operations/test-systems
    then: {days: 30}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:4"
  - id: security/base.high-internal
    team: security
    when: {exposure: internal, severity: high}
    unless:
      - when: {fixAvailable: false}
        by: operations/no-fix-yet
    then: {days: 45}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:6"
  - id: security/base.high-internet
    team: security
    when: {exposure: internet, severity: high}
    then: {days: 14}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:5"
  - id: security/base.high-isolated
    team: security
    when: {exposure: isolated, severity: high}
    unless:
      - when: {environment: test}
        by: operations/test-systems
    then: {days: 60}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:7"
  - id: security/base.low-inside
    team: security
    when: {exposure: [isolated, internal], severity: low}
    then: {days: 365}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:11"
  - id: security/base.low-internet
    team: security
    when: {exposure: internet, severity: low}
    then: {days: 180}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:10"
  - id: security/base.medium-inside
    team: security
    when: {exposure: [isolated, internal], severity: medium}
    unless:
      - when: {environment: test, exposure: isolated}
        by: operations/test-systems
    then: {days: 120}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:9"
  - id: security/base.medium-internet
    team: security
    when: {exposure: internet, severity: medium}
    then: {days: 60}
    table: security/base
    yieldsTo: ["operations/*"]
    source: "security/deadlines.csv:8"
  - id: security/critical
    team: security
    when: {cvss: {atLeast: 9}}
    then: {severity: critical}
    source: "security/rules.yaml:12"
  - id: security/exploited
    team: security
    when: {exploitation: active, exposure: [internal, internet]}
    then: {days: 2}
    source: "security/rules.yaml:14"
  - id: security/exploited
    team: security
    when: {exploitation: active, exposure: [internal, internet]}
    then: {escalation: on-call}
    source: "security/rules.yaml:14"
  - id: security/high
    team: security
    when: {cvss: {atLeast: 7, below: 9}}
    then: {severity: high}
    source: "security/rules.yaml:11"
  - id: security/likely
    team: security
    when: {anyOf: [{epss: {atLeast: 0.5}}, {exploitation: proof-of-concept, severity: {atLeast: high}}], exposure: internet}
    then: {days: 7}
    source: "security/rules.yaml:17"
  - id: security/likely
    team: security
    when: {anyOf: [{epss: {atLeast: 0.5}}, {exploitation: proof-of-concept, severity: {atLeast: high}}], exposure: internet}
    then: {escalation: team-lead}
    source: "security/rules.yaml:17"
  - id: security/low
    team: security
    when: {cvss: {below: 4}}
    then: {severity: low}
    source: "security/rules.yaml:9"
  - id: security/medium
    team: security
    when: {cvss: {atLeast: 4, below: 7}}
    then: {severity: medium}
    source: "security/rules.yaml:10"
  - id: security/worst-case
    team: security
    when: {cvss: 10, exposure: internet, fixAvailable: true}
    then: {days: 1}
    source: "security/rules.yaml:20"
  - id: support/advisory
    team: support
    when: {exposure: internet, environment: production, anyOf: [{severity: critical}, {exploitation: active}]}
    then: {notify: {has: [customers]}}
    source: "support/rules.yaml:10"
  - id: support/hosted-service
    team: support
    description: The contract promises two weeks for anything serious.
    when: {cvss: {atLeast: 6.5}, environment: production, exposure: internet}
    then: {days: 14}
    source: "support/rules.yaml:2"
  - id: support/public-exploit
    team: support
    description: Customers start to ask once an exploit is published.
    when: {environment: production, exploitation: proof-of-concept, exposure: internet}
    then: {days: 30}
    source: "support/rules.yaml:6"
  - id: support/public-exploit
    team: support
    description: Customers start to ask once an exploit is published.
    when: {environment: production, exploitation: proof-of-concept, exposure: internet}
    then: {escalation: team-lead}
    source: "support/rules.yaml:6"
dropped: []
end: {items: 36}