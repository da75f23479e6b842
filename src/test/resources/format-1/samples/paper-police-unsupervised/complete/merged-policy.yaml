format: 1
strategy: complete
attributes:
  age: [child, teen, adult]
  illegalActivity: boolean
  response: [callPolice, alertParents]
  supervised: boolean
exclusive: []
rules:
  - id: legal/unsupervised-child
    team: legal
    when: {age: child, illegalActivity: true, supervised: false}
    then: {response: callPolice}
    source: legal.yaml:3
  - id: security/call-police
    team: security
    when: {illegalActivity: true}
    unless:
      - when: {age: child}
        by: welfare/alert-parents
    then: {response: callPolice}
    source: security.yaml:3
  - id: welfare/alert-parents
    team: welfare
    when: {age: child, illegalActivity: true}
    unless:
      - when: {supervised: false}
        by: legal/unsupervised-child
    then: {response: alertParents}
    source: welfare.yaml:3
dropped: []
