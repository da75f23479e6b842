team: équipe
attributes: {größe: [klein, GROẞ], 地域: [東京, 大阪], "on": boolean, "y": ["null", "true", "~", "#1"]}
rules:
  - {id: défaut, description: "Rocket 🚀, escape \e, separator \u2028, tab \t.", then: {"y": "null"}}
  - {id: 例外, when: {地域: 東京, Größe: klein}, then: {"y": "#1"}}
  - {id: "on", when: {地域: 大阪, "on": on}, then: {"y": "~"}}
