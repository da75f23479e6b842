rules:
  - {id: kept, then: not shipped}
  - {id: shipped, when: {scope: runtime, product: [desktop-app, firmware, sdk]}, then: shipped}

  - id: sdk
    description: Customers build the SDK into their products, and inherit its duties.
    when: {product: sdk, scope: runtime, family: [file-copyleft, library-copyleft]}
    then: {use: ask-legal}
  - id: firmware
    description: A signed image cannot be relinked.
    when: {product: firmware, duties: {has: allow-relinking}}
    then: {use: forbidden}
  - {id: forked-tool, when: {family: network-copyleft, modified: true}, then: {use: ask-legal}}

guarantees:
  - id: mit-needs-no-meeting
    when: {licence: MIT, modified: false}
    unless: {artifact: "com.example.abandoned:*"}
    expect: {use: allowed}
