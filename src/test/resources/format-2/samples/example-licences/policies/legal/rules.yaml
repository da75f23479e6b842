rules:
  - {id: allowed, then: {use: allowed}}
  - id: unclear
    when: {family: [restricted, unknown]}
    then: {use: ask-legal}
    yieldsTo: [procurement/*]
  - id: several-licences
    description: The families go by how the text begins, which is not enough here.
    when: {licence: ["** AND **", "** OR **"]}
    then: {use: ask-legal}
  - {id: changed-copyleft, when: {family: [file-copyleft, library-copyleft], shipped: true, modified: true}, then: {use: ask-legal}}
  - id: copyleft-shipped
    when: {family: [strong-copyleft, network-copyleft], shipped: true}
    then: {use: forbidden}
    final: true
  - id: copyleft-hosted
    when: {family: network-copyleft, product: hosted-service, scope: runtime}
    then: {use: forbidden}
    final: true

  - {id: credit, when: {family: {not: public-domain}, shipped: true}, then: {duties: [credit]}}
  - {id: source, when: {family: [file-copyleft, library-copyleft], shipped: true}, then: {duties: [offer-source]}}
  - {id: relinking, when: {licence: "LGPL-*", shipped: true}, then: {duties: [allow-relinking]}}
  - {id: changes, when: {licence: Apache-2.0, shipped: true, modified: true}, then: {duties: [mark-changes]}}

guarantees:
  - id: no-agpl-for-customers
    when: {licence: "AGPL-*", scope: runtime, product: {not: internal-tool}}
    expect: {use: forbidden}
  - id: unknown-is-never-shipped-unseen
    when: {family: unknown, shipped: true}
    expect: {use: ">= ask-legal"}
