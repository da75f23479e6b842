tables:
  - id: base
    file: deadlines.csv
    ignore: [Reason]
    # Operations may grant more time than the table does.
    yieldsTo: [operations/*]

rules:
  - {id: low, when: {cvss: "< 4"}, then: {severity: low}}
  - {id: medium, when: {cvss: "[4..7)"}, then: {severity: medium}}
  - {id: high, when: {cvss: "[7..9)"}, then: {severity: high}}
  - {id: critical, when: {cvss: ">= 9"}, then: {severity: critical}}

  - id: exploited
    when: {exploitation: active, exposure: {not: isolated}}
    then: {days: 2, escalation: on-call}
  - id: likely
    when: {anyOf: [{epss: ">= 0.5"}, {exploitation: proof-of-concept, severity: ">= high"}], exposure: internet}
    then: {days: 7, escalation: team-lead}
  - id: worst-case
    when: {cvss: 10, exposure: internet, fixAvailable: true}
    then: {days: 1}

guarantees:
  - id: exploited-within-two-days
    when: {exploitation: active, exposure: internet}
    expect: {days: "<= 2", escalation: on-call}
  - id: critical-within-a-month
    when: {cvss: ">= 9", environment: production, fixAvailable: true}
    expect: {days: "<= 30"}
