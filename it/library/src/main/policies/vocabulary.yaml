attributes:
  env: [dev, prod]
  hotfix: boolean
  review: [none, one, two]
