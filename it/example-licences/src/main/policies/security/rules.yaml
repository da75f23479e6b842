rules:
  - {id: none-known, then: not vulnerable}
  - id: log4shell
    description: CVE-2021-44228 and those that followed it.
    when: {group: org.apache.logging.log4j, artifact: log4j-core, version: "[2.0-beta9,2.17.1)"}
    then: vulnerable
  - id: text4shell
    description: CVE-2022-42889.
    when: {group: org.apache.commons, artifact: commons-text, version: "[1.5,1.10.0)"}
    then: vulnerable

gates:
  - {id: patched, expect: not vulnerable}
