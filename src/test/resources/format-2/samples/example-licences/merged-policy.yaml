format: 2
strategy: complete
attributes:
  artifact: {type: text}
  duties: {type: set, values: [credit, offer-source, allow-relinking, mark-changes]}
  family: [public-domain, permissive, file-copyleft, library-copyleft, strong-copyleft, network-copyleft, restricted, unknown]
  licence: {type: text}
  modified: boolean
  product: [internal-tool, hosted-service, desktop-app, firmware, sdk]
  scope: [build, test, runtime]
  shipped: boolean
  use: {values: [allowed, ask-legal, forbidden], ordered: true, wins: highest}
descriptions:
  artifact: "Such as org.example:library"
  licence: An SPDX identifier
  modified: Whether we have changed its source
  shipped: Whether customers get a copy
exclusive: []
rules:
  - id: engineering/firmware
    team: engineering
    description: A signed image cannot be relinked.
    when: {product: firmware, duties: {has: [allow-relinking]}}
    then: {use: forbidden}
    source: "engineering/rules.yaml:9"
  - id: engineering/forked-tool
    team: engineering
    when: {family: network-copyleft, modified: true}
    then: {use: ask-legal}
    source: "engineering/rules.yaml:13"
  - id: engineering/kept
    team: engineering
    when: {}
    unless:
      - when: {product: [desktop-app, firmware, sdk], scope: runtime}
        by: engineering/shipped
    then: {shipped: false}
    source: "engineering/rules.yaml:2"
  - id: engineering/sdk
    team: engineering
    description: "Customers build the SDK into their products, and inherit its duties."
    when: {family: [file-copyleft, library-copyleft], product: sdk, scope: runtime}
    then: {use: ask-legal}
    source: "engineering/rules.yaml:5"
  - id: engineering/shipped
    team: engineering
    when: {product: [desktop-app, firmware, sdk], scope: runtime}
    then: {shipped: true}
    source: "engineering/rules.yaml:3"
  - id: legal/advertising-clause
    team: legal
    when: {licence: "BSD-4-Clause*"}
    then: {family: restricted}
    source: "legal/families.yaml:5"
  - id: legal/allowed
    team: legal
    when: {}
    then: {use: allowed}
    source: "legal/rules.yaml:2"
  - id: legal/changed-copyleft
    team: legal
    when: {family: [file-copyleft, library-copyleft], modified: true, shipped: true}
    then: {use: ask-legal}
    source: "legal/rules.yaml:11"
  - id: legal/changes
    team: legal
    when: {licence: Apache-2.0, modified: true, shipped: true}
    then: {duties: {has: [mark-changes]}}
    source: "legal/rules.yaml:24"
  - id: legal/classpath-exception
    team: legal
    when: {licence: "GPL-* WITH Classpath-exception-2.0"}
    then: {family: library-copyleft}
    source: "legal/families.yaml:9"
  - id: legal/copyleft-hosted
    team: legal
    when: {family: network-copyleft, product: hosted-service, scope: runtime}
    then: {use: forbidden}
    final: true
    source: "legal/rules.yaml:16"
  - id: legal/copyleft-shipped
    team: legal
    when: {family: [strong-copyleft, network-copyleft], shipped: true}
    then: {use: forbidden}
    final: true
    source: "legal/rules.yaml:12"
  - id: legal/credit
    team: legal
    when: {family: {not: public-domain}, shipped: true}
    then: {duties: {has: [credit]}}
    source: "legal/rules.yaml:21"
  - id: legal/file-copyleft
    team: legal
    when: {licence: ["MPL-*", "EPL-*", "CDDL-*"]}
    then: {family: file-copyleft}
    source: "legal/families.yaml:6"
  - id: legal/gpl
    team: legal
    when: {licence: "GPL-*"}
    unless:
      - when: {licence: "GPL-* WITH Classpath-exception-2.0"}
        by: legal/classpath-exception
    then: {family: strong-copyleft}
    source: "legal/families.yaml:8"
  - id: legal/lgpl
    team: legal
    when: {licence: "LGPL-*"}
    then: {family: library-copyleft}
    source: "legal/families.yaml:7"
  - id: legal/network-copyleft
    team: legal
    when: {licence: ["AGPL-*", "SSPL-*"]}
    then: {family: network-copyleft}
    source: "legal/families.yaml:11"
  - id: legal/permissive
    team: legal
    when: {licence: [MIT, ISC, Apache-2.0, "BSD-*"]}
    unless:
      - when: {licence: "BSD-4-Clause*"}
        by: legal/advertising-clause
    then: {family: permissive}
    source: "legal/families.yaml:4"
  - id: legal/public-domain
    team: legal
    when: {licence: [CC0-1.0, Unlicense, "0BSD"]}
    then: {family: public-domain}
    source: "legal/families.yaml:3"
  - id: legal/relinking
    team: legal
    when: {licence: "LGPL-*", shipped: true}
    then: {duties: {has: [allow-relinking]}}
    source: "legal/rules.yaml:23"
  - id: legal/restricted
    team: legal
    when: {licence: ["BUSL-*", "Elastic-*", "CC-BY-NC-*"]}
    then: {family: restricted}
    source: "legal/families.yaml:12"
  - id: legal/several-licences
    team: legal
    description: "The families go by how the text begins, which is not enough here."
    when: {licence: ["** AND **", "** OR **"]}
    then: {use: ask-legal}
    source: "legal/rules.yaml:7"
  - id: legal/share-alike
    team: legal
    when: {licence: ["EUPL-*", "CC-BY-SA-*"]}
    then: {family: strong-copyleft}
    source: "legal/families.yaml:10"
  - id: legal/source
    team: legal
    when: {family: [file-copyleft, library-copyleft], shipped: true}
    then: {duties: {has: [offer-source]}}
    source: "legal/rules.yaml:22"
  - id: legal/unclear
    team: legal
    when: {family: [restricted, unknown]}
    unless:
      - when: {artifact: "com.example.profiler:*", scope: [build, test]}
        by: procurement/profiler
      - when: {artifact: "com.example.search:*", family: restricted, product: hosted-service}
        by: procurement/search-engine
    then: {use: ask-legal}
    yieldsTo: ["procurement/*"]
    source: "legal/rules.yaml:3"
  - id: legal/unknown
    team: legal
    when: {}
    unless:
      - when: {licence: ["MPL-*", "EPL-*", "CDDL-*"]}
        by: legal/file-copyleft
      - when: {licence: "GPL-*"}
        by: legal/gpl
      - when: {licence: "LGPL-*"}
        by: legal/lgpl
      - when: {licence: ["AGPL-*", "SSPL-*"]}
        by: legal/network-copyleft
      - when: {licence: [MIT, ISC, Apache-2.0, "BSD-*"]}
        by: legal/permissive
      - when: {licence: [CC0-1.0, Unlicense, "0BSD"]}
        by: legal/public-domain
      - when: {licence: ["BUSL-*", "Elastic-*", "CC-BY-NC-*"]}
        by: legal/restricted
      - when: {licence: ["EUPL-*", "CC-BY-SA-*"]}
        by: legal/share-alike
    then: {family: unknown}
    source: "legal/families.yaml:2"
  - id: procurement/charts
    team: procurement
    description: The contract covers the desktop app only.
    when: {artifact: "com.example.charts:*", family: restricted, product: [firmware, sdk]}
    then: {use: forbidden}
    source: "procurement/rules.yaml:9"
  - id: procurement/profiler
    team: procurement
    when: {artifact: "com.example.profiler:*", scope: [build, test]}
    then: {use: allowed}
    source: "procurement/rules.yaml:6"
  - id: procurement/search-engine
    team: procurement
    description: We have bought a licence for the hosted service.
    when: {artifact: "com.example.search:*", family: restricted, product: hosted-service}
    then: {use: allowed}
    source: "procurement/rules.yaml:2"
  - id: security/abandoned
    team: security
    when: {artifact: "com.example.abandoned:*", scope: runtime}
    then: {use: forbidden}
    source: "security/rules.yaml:2"
  - id: security/own-crypto
    team: security
    description: A changed cryptography library may need a new export classification.
    when: {artifact: "com.example.crypto:*", modified: true, shipped: true}
    then: {use: ask-legal}
    source: "security/rules.yaml:3"
dropped: []
end: {items: 31}