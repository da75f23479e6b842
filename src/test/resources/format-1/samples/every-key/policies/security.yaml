format: 1
team: security
attributes: {env: [dev, staging, prod], debugging: boolean, airGapped: boolean, autoUpdate: boolean, docs: boolean,
  friday: boolean, audit: boolean, review: [none, one, two], freeze: boolean}
exclusive:
  - [airGapped, autoUpdate]
  - {env: [staging, prod], debugging: true}
rules:
  - {id: prod, when: {env: prod}, then: {review: two, audit: true}, final: true}
  - {id: twin, when: {env: prod, friday: true}, then: {review: two}, accept: {redundant: Kept for the audit trail.}}
  - {id: update, when: not airGapped, then: autoUpdate}
  - {id: friday, when: friday, then: freeze, accept: {overlap: Agreed with docs.}}
examples:
  - {given: {env: prod}, expect: {review: [one, two]}, description: Production is reviewed.}
