attributes:
  licence: {type: text, input: true, description: An SPDX identifier}
  artifact: {type: text, input: true, description: "Such as org.example:library"}
  scope: {values: [build, test, runtime], input: true}
  product: {values: [internal-tool, hosted-service, desktop-app, firmware, sdk], input: true}
  modified: {type: boolean, input: true, description: Whether we have changed its source}

  family:
    values: [public-domain, permissive, file-copyleft, library-copyleft, strong-copyleft, network-copyleft, restricted, unknown]
    required: true
    decidedBy: [legal]
  shipped: {type: boolean, required: true, decidedBy: [engineering], description: Whether customers get a copy}

  use: {values: [allowed, ask-legal, forbidden], wins: highest, required: true}
  duties: {type: set, values: [credit, offer-source, allow-relinking, mark-changes], required: true}
