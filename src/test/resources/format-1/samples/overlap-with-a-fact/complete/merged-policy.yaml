format: 1
strategy: complete
attributes:
  airGapped: boolean
  autoUpdate: boolean
  internetFacing: boolean
exclusive:
  - {airGapped: true, autoUpdate: true}
rules:
  - id: platform/update
    team: platform
    when: {internetFacing: true}
    then: {autoUpdate: true}
    source: platform.yaml:3
dropped: []
