attributes:
  env: [dev, prod]
  hotfix: boolean
  docsOnly: boolean
  risky: boolean
  urgent: boolean
  review: [none, two]
  lane: [slow, fast]
  notify: {values: [mail, pager], required: true}
  zone: [z10, z11, z12, z13, z14, z15, z16, z17, z18, z19, z20, z21]
  weight: number
  fee: {type: number, required: true}
