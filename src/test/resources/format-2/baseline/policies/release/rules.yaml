rules:
  - {id: dev, when: {env: dev}, then: not risky}
  - {id: urgent, when: hotfix, then: urgent}
