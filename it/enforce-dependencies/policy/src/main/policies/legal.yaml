each:
  licence: "licenses[*]"
attributes:
  licence: {type: text, from: $licence.name, optional: true}
gates:
  - {id: no-gpl, expect: {licence: {not: GPL}}}
