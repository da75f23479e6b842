attributes:
  sandboxed: boolean
rules:
  - id: sandboxed
    description: An exception to a row of the CSV.
    when: {exploitation: none, cvss: ">= 7.5", sandboxed: true}
    then: {priority: later}
  - id: sandboxed-now
    description: An exception to a row of the DMN table.
    when: {priority: now, sandboxed: true}
    then: {days: 3}
