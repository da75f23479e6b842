# POMs spell a licence in many ways.
wins: first
rules:
  - id: weak-copyleft
    when: {licence: ["**LGPL**", "**Lesser G**", "EPL**", "Eclipse Public License**", "MPL**", "Mozilla Public License**"]}
    then: {family: weak-copyleft}
  - id: copyleft
    when: {licence: ["**GPL**", "**General Public License**"]}
    then: {family: copyleft}
  - id: permissive
    when: {licence: ["Apache*2.0", "The Apache*2.0", MIT, MIT License, BSD-2-Clause, BSD-3-Clause]}
    then: {family: permissive}
  - {id: unknown, then: {family: unknown}}
