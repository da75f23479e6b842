format: 1
strategy: classic
attributes:
  env: [dev, prod]
  x: boolean
exclusive: []
rules: []
dropped: []
