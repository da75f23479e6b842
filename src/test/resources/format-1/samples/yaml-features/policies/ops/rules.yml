%YAML 1.2
---
Attributes:
  Env: [Dev, Prod]
  country: [NO, SE, "no way", 010, 1.10, "12:30", "a, b"]
  hotfix: boolean
  review: {values: [none, one, two], description: "Approvals: how many"}
rules:
  - &prod
    id: prod
    description: |
      Two lines,
      with "quotes" and a \ backslash.
    when: &in-prod {env: prod}
    then: {review: TWO}
  - <<: *prod
    id: hotfix
    when: {<<: *in-prod, hotfix: yes}
    then: {review: one}
---
team: legal
rules:
  id: north
  description: >-
    Folded
    text.
  when: {env: dev, country: {not: [SE, 010]}}
  then: {review: none}
---
