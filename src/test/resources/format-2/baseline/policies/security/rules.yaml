rules:
  - {id: prod, when: {env: prod}, then: risky}
  - {id: two, when: risky, then: {review: two}, final: true}
  - {id: slow, then: {lane: slow}}
  - {id: slow-again, when: docsOnly, then: {lane: slow}, yieldsTo: release/*}
  - {id: fast, when: urgent, then: {lane: fast}}
  - {id: pager, when: {env: prod, weight: ">= 7"}, then: {notify: pager}}
  - {id: mail, when: docsOnly, then: {notify: mail}}
tables: [{id: fees, file: fees.csv}]
