rules:
  - id: hosted-service
    description: The contract promises two weeks for anything serious.
    when: {exposure: internet, environment: production, cvss: ">= 6.5"}
    then: {days: 14}
  - id: public-exploit
    description: Customers start to ask once an exploit is published.
    when: {exposure: internet, environment: production, exploitation: proof-of-concept}
    then: {days: 30, escalation: team-lead}
  - id: advisory
    when: {exposure: internet, environment: production, anyOf: [{severity: critical}, {exploitation: active}]}
    then: {notify: [customers]}

examples:
  - given: {cvss: 6.8, epss: 0.02, exploitation: none, exposure: internet, data: [cards], environment: production, fixAvailable: true, published: 2026-06-01}
    expect: {severity: medium, days: 14, escalation: team-lead}
