rules:
  - id: cards
    description: Promised to the card processor.
    when: {data: {has: cards}, severity: ">= high", environment: production}
    then: {days: 30, notify: [auditor]}
  - id: cards-rest
    when: {data: {has: cards}, severity: "< high", environment: production}
    then: {days: 90}
  - id: health
    when: {data: {has: health}, severity: ">= medium", environment: production}
    then: {days: 30}
  - id: personal
    when: {data: {has: personal}, severity: ">= high", exposure: {not: isolated}, environment: production}
    then: {days: 21}
  - id: possible-breach
    when: {data: {hasAny: [health, personal]}, exploitation: active, environment: production}
    then: {escalation: on-call, notify: [privacy-officer]}
  - id: backlog
    description: What was known at the last audit is closed before the next.
    when: {published: "< 2026-01-01", severity: ">= medium", fixAvailable: true, environment: production}
    then: {days: 45}

guarantees:
  - id: cards-within-a-quarter
    when: {data: {has: cards}, environment: production}
    expect: {days: "<= 90"}
