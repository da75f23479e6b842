rules:
  - {id: docs, when: docs, then: {review: none}, yieldsTo: security/*}
  - {id: no-freeze, when: docs, then: not freeze}
  - {id: loser, when: {env: prod}, then: not audit, yieldsTo: [security/prod]}
