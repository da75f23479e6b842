attributes: {cvss: number, docsOnly: boolean, review: [none, two]}
rules:
  - {id: severe, when: {cvss: ">= 7"}, then: {review: two}}
  - {id: docs, when: docsOnly, then: {review: none}}
