each:
  licence: "licenses[*]"

attributes:
  group: {type: text, from: groupId}
  artifact: {type: text, from: artifactId}
  version: {type: version, from: version}
  scope: {values: [compile, runtime, provided, system, test], from: scope}
  module: {type: text, from: project.artifactId, description: The module that has the dependency}
  licence: {type: text, from: $licence.name, optional: true}

  family: {values: [permissive, weak-copyleft, copyleft, unknown], required: true, decidedBy: [legal]}
  use: {values: [allowed, ask-legal, forbidden], required: true, decidedBy: [legal, reporting]}
  vulnerable: {type: boolean, required: true, decidedBy: [security]}
