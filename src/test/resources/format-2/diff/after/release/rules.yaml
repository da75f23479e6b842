wins: last
rules:
  - {id: hotfix, when: {env: prod, hotfix: true}, then: [not risky]}
  - {id: early, then: {notice: 2026-03-01}}
  - {id: late, when: frozen, then: {notice: 2026-04-01}}
  - {id: untagged, when: {env: prod, amount: 0}, then: {tags: {hasNone: [audited]}}}
