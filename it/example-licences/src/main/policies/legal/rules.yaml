rules:
  - {id: allowed, then: {use: allowed}}
  - id: review
    description: We read these licences before we ship anything under them.
    when: {family: [weak-copyleft, unknown], scope: {not: test}}
    then: {use: ask-legal}
  - id: no-copyleft
    description: We would have to publish our own source.
    when: {family: copyleft, scope: {not: test}}
    then: {use: forbidden}
    final: true

gates:
  - {id: licensed, expect: {use: allowed}}

guarantees:
  - id: nothing-ships-without-a-licence
    when: {licence: {exists: false}, scope: {not: test}}
    expect: {use: ask-legal}
