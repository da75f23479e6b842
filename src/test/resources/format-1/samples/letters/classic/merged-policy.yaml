format: 1
strategy: classic
attributes:
  größe: [klein, GROẞ]
  "on": boolean
  "y": ["null", "true", "~", "#1"]
  地域: [東京, 大阪]
exclusive: []
rules:
  - id: équipe/défaut
    team: équipe
    description: "Rocket 🚀, escape \u001B, separator \u2028, tab \u0009."
    when: {"on": false}
    then: {"y": "null"}
    source: t.yaml:4
  - id: équipe/on
    team: équipe
    when: {"on": true, 地域: 大阪}
    then: {"y": "~"}
    source: t.yaml:6
  - id: équipe/例外
    team: équipe
    when: {größe: klein, 地域: 東京}
    then: {"y": "#1"}
    source: t.yaml:5
dropped: []
