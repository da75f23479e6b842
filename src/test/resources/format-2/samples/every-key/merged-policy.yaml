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
  - id: a/default
    team: a
    when: {}
    then: {approvals: 1}
    source: "a.yaml:17"
  - id: a/default
    team: a
    when: {}
    unless:
      - when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
        except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
        by: a/sensitive
    then: {owner: "plätform*"}
    source: "a.yaml:17"
  - id: a/late
    team: a
    when: {due: {below: "2026-03-01"}}
    then: {risk: high}
    list: "a.yaml:25"
    rank: 1
    source: "a.yaml:27"
  - id: a/licence
    team: a
    when: {topics: {hasAny: [licence, "a\\*"]}, risk: {atLeast: medium}}
    then: {reviewers: {has: [legal]}}
    final: true
    source: "a.yaml:23"
  - id: a/middling
    team: a
    when: {cvss: {atLeast: 4, below: 7.5}}
    then: {risk: medium}
    list: "a.yaml:25"
    rank: 3
    source: "a.yaml:29"
  - id: a/otherwise
    team: a
    when: {}
    then: {risk: low}
    list: "a.yaml:25"
    rank: 4
    source: "a.yaml:30"
  - id: a/sensitive
    team: a
    when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {approvals: 2}
    source: "a.yaml:18"
  - id: a/sensitive
    team: a
    when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {owner: security}
    source: "a.yaml:18"
  - id: a/sensitive
    team: a
    when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
    except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
    then: {reviewers: {has: [security]}}
    source: "a.yaml:18"
  - id: a/trivial
    team: a
    when: {frozen: true, lines: {not: [{below: 0}, {above: 3}]}}
    unless:
      - when: {env: prod, anyOf: [{cvss: {atLeast: 7}}, {path: "src/auth/**"}]}
        except: [{labels: {only: [docs]}, lines: {atLeast: 0, atMost: 9}}]
        by: a/sensitive
    then: {approvals: 3}
    yieldsTo: [a/sensitive]
    source: "a.yaml:22"
dropped:
  - id: a/later
    team: a
    when: {due: {below: "2026-02-01"}}
    then: {risk: medium}
    list: "a.yaml:25"
    rank: 2
    source: "a.yaml:28"
    reason: outranked
    by: [a/late]
end: {items: 11}