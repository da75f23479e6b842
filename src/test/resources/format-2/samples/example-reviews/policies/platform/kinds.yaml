# A path can match several patterns, so the order decides.
wins: first
rules:
  - {id: build-files, when: {path: ["**/pom.xml", ".github/**"]}, then: {kind: build}}
  - {id: generated-files, when: {path: "**/generated/**"}, then: {kind: generated}}
  - {id: test-files, when: {path: "src/test/**"}, then: {kind: tests}}
  - {id: doc-files, when: {path: ["docs/**", "**/*.md"]}, then: {kind: docs}}
  - {id: code-files, then: {kind: code}}
