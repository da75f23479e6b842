rules:
  - {id: abandoned, when: {artifact: "com.example.abandoned:*", scope: runtime}, then: {use: forbidden}}
  - id: own-crypto
    description: A changed cryptography library may need a new export classification.
    when: {artifact: "com.example.crypto:*", modified: true, shipped: true}
    then: {use: ask-legal}

examples:
  - given: {licence: MIT, artifact: "com.example.abandoned:xml", scope: runtime, product: sdk, modified: false}
    expect: {use: forbidden, duties: {only: [credit]}}
