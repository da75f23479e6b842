format: 1
strategy: complete
attributes:
  Env: [Dev, Prod]
  country: ["NO", SE, no way, "010", "1.10", "12:30", "a, b"]
  hotfix: boolean
  review: [none, one, two]
descriptions:
  review: "Approvals: how many"
exclusive: []
rules:
  - id: legal/north
    team: legal
    description: Folded text.
    when: {Env: Dev, country: ["NO", no way, "1.10", "12:30", "a, b"]}
    then: {review: none}
    source: ops/rules.yml:23
  - id: ops/hotfix
    team: ops
    description: "Two lines,\nwith \"quotes\" and a \\ backslash."
    when: {Env: Prod, hotfix: true}
    then: {review: one}
    source: ops/rules.yml:16
  - id: ops/prod
    team: ops
    description: "Two lines,\nwith \"quotes\" and a \\ backslash."
    when: {Env: Prod}
    unless:
      - when: {hotfix: true}
        by: ops/hotfix
    then: {review: two}
    source: ops/rules.yml:9
dropped:
  - id: json/a/b
    team: json
    when: {Env: Dev, country: "12:30"}
    then: {review: none}
    source: json.yaml:1
    reason: redundant
    by: [legal/north]
