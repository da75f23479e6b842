rules:
  - id: solver
    description: Legal has read its licences, and we ship it unchanged.
    when: {module: example-licences, group: org.ow2.sat4j, family: weak-copyleft, scope: compile}
    then: {use: allowed}
