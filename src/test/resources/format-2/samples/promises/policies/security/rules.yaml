rules:
  - {id: safe, then: not risky}
  - {id: prod, when: {env: prod}, then: risky}
  - {id: two, when: risky, then: {review: two}, final: true}
  - {id: one, when: not risky, then: {review: one}}
  - {id: month, then: {days: 30}}
  - {id: week, when: {amount: "> 50"}, then: {days: 7}}
  - {id: again, when: {amount: "> 80"}, then: {days: 7}, accept: {redundant: {with: [week], reason: Asked for by audit.}}}
  - {id: tagged, when: {env: prod}, then: {tags: [audited]}}
guarantees:
  - {id: reviewed, when: {env: prod, hotfix: false}, expect: {review: two}}
examples:
  - {given: {env: dev, amount: 0}, expect: {review: one, days: 30}}
