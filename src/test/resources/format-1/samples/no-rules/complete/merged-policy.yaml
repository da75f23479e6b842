format: 1
strategy: complete
attributes:
  env: [dev, prod]
  x: boolean
exclusive: []
rules: []
dropped: []
