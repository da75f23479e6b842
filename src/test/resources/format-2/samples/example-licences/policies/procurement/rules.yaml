rules:
  - id: search-engine
    description: We have bought a licence for the hosted service.
    when: {artifact: "com.example.search:*", family: restricted, product: hosted-service}
    then: {use: allowed}
  - id: profiler
    when: {artifact: "com.example.profiler:*", scope: [build, test]}
    then: {use: allowed}
  - id: charts
    description: The contract covers the desktop app only.
    when: {artifact: "com.example.charts:*", family: restricted, product: [firmware, sdk]}
    then: {use: forbidden}
