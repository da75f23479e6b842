rules:
  - {id: ticket, then: {escalation: ticket}}
  - {id: urgent, when: {days: "<= 14"}, then: {escalation: team-lead}}
  - {id: page, when: {days: "<= 3", environment: production}, then: {escalation: on-call}}

  - id: test-systems
    description: They are rebuilt twice a year anyway.
    when: {environment: test, exposure: isolated, severity: ">= medium"}
    then: {days: 180}
  - id: no-fix-yet
    description: Look again in three months.
    when: {fixAvailable: false, exposure: internal, severity: high}
    then: {days: 90}
