attributes: {x: boolean, env: [dev, prod]}
