attributes: {lines: integer, path: text, review: {values: [one, two], required: false}}
rules:
  - {id: source, when: {path: "src/**"}, then: {review: one}}
  - {id: large, when: {path: "src/**", lines: ">= 100"}, then: {review: two}}
