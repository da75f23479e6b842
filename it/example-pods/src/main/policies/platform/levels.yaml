rules:
  - {id: baseline, then: {level: baseline}}
  - {id: system, when: {namespace: kube-system}, then: {level: privileged}}

gates:
  - id: owned
    description: Name the team to call in the label example.org/owner.
    when: {kind: Pod}
    expect: {owner: {exists: true}}
    severity: warning
