attributes: {frozen: boolean, blocked: boolean}
rules:
  - {id: freeze-blocks, when: frozen, then: blocked}
  - {id: block-freezes, when: blocked, then: frozen}
