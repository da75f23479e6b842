format: 2
strategy: complete
attributes:
  approvals: {type: integer, wins: highest}
  cvss: {type: number, min: 0, max: 10}
  due: {type: date}
  env: [dev, prod]
  frozen: boolean
  labels: {type: set, values: [docs, urgent]}
  lines: {type: integer}
  owner: {type: text}
  path: {type: text}
  reviewers: {type: set, values: [security, legal]}
  risk: {values: [low, medium, high], ordered: true}
  topics: {type: set}
descriptions:
  cvss: "Severity, from the scanner"
exclusive:
  - {cvss: {atLeast: 9}, frozen: true}
rules:
  - id: policy/default
    team: policy
    when: {}
    then: {approvals: 1}
    source: "policy.yaml:17"
  - id: policy/default
    team: policy
    when: {}
    unless:
      - when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
        except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
        by: policy/sensitive
    then: {owner: "plätform*"}
    source: "policy.yaml:17"
  - id: policy/late
    team: policy
    when: {due: {below: "2026-03-01"}}
    then: {risk: high}
    list: "policy.yaml:25"
    rank: 1
    source: "policy.yaml:27"
  - id: policy/licence
    team: policy
    when: {topics: {hasAny: [licence, "a\\*"]}, risk: {atLeast: medium}}
    then: {reviewers: {has: [legal]}}
    final: true
    source: "policy.yaml:23"
  - id: policy/middling
    team: policy
    when: {cvss: {atLeast: 4, below: 7.5}}
    then: {risk: medium}
    list: "policy.yaml:25"
    rank: 3
    source: "policy.yaml:29"
  - id: policy/otherwise
    team: policy
    when: {}
    then: {risk: low}
    list: "policy.yaml:25"
    rank: 4
    source: "policy.yaml:30"
  - id: policy/sensitive
    team: policy
    when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {approvals: 2}
    source: "policy.yaml:18"
  - id: policy/sensitive
    team: policy
    when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {owner: security}
    source: "policy.yaml:18"
  - id: policy/sensitive
    team: policy
    when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {reviewers: {has: [security]}}
    source: "policy.yaml:18"
  - id: policy/trivial
    team: policy
    when: {frozen: true, lines: {not: [{below: 0}, {above: 3}]}}
    unless:
      - when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
        except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
        by: policy/sensitive
    then: {approvals: 3}
    yieldsTo: [policy/sensitive]
    source: "policy.yaml:22"
dropped:
  - id: policy/later
    team: policy
    when: {due: {below: "2026-02-01"}}
    then: {risk: medium}
    list: "policy.yaml:25"
    rank: 2
    source: "policy.yaml:28"
    reason: outranked
    by: [policy/late]
end: {items: 11}