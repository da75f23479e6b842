format: 2
strategy: complete
attributes:
  cvss: {type: number, min: 0, max: 10}
  days: {type: number}
  exploitation: [none, active]
  priority: [later, soon, now]
  sandboxed: boolean
exclusive: []
rules:
  - id: operations/deadlines.1
    team: operations
    when: {priority: now}
    unless:
      - when: {sandboxed: true}
        by: platform/sandboxed-now
    then: {days: 1}
    table: operations/deadlines
    list: operations/deadlines
    rank: 1
    source: "operations/deadlines.dmn:7"
  - id: operations/deadlines.2
    team: operations
    when: {priority: soon}
    then: {days: 14}
    table: operations/deadlines
    list: operations/deadlines
    rank: 1
    source: "operations/deadlines.dmn:8"
  - id: operations/deadlines.3
    team: operations
    when: {priority: later}
    then: {days: 90}
    table: operations/deadlines
    list: operations/deadlines
    rank: 1
    source: "operations/deadlines.dmn:9"
  - id: platform/sandboxed
    team: platform
    description: An exception to a row of the CSV.
    when: {cvss: {atLeast: 7.5}, exploitation: none, sandboxed: true}
    then: {priority: later}
    source: "platform/sandbox.yaml:4"
  - id: platform/sandboxed-now
    team: platform
    description: An exception to a row of the DMN table.
    when: {priority: now, sandboxed: true}
    then: {days: 3}
    source: "platform/sandbox.yaml:8"
  - id: security/patching.1
    team: security
    when: {exploitation: active}
    then: {priority: now}
    table: security/patching
    list: security/patching
    rank: 1
    source: "security/patching.csv:2"
  - id: security/patching.2
    team: security
    when: {cvss: {atLeast: 7.5}, exploitation: none}
    unless:
      - when: {sandboxed: true}
        by: platform/sandboxed
    then: {priority: soon}
    table: security/patching
    list: security/patching
    rank: 1
    source: "security/patching.csv:3"
  - id: security/patching.3
    team: security
    when: {cvss: {below: 7.5}, exploitation: none}
    then: {priority: later}
    table: security/patching
    list: security/patching
    rank: 1
    source: "security/patching.csv:4"
dropped: []
end: {items: 8}