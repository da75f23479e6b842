def log = new File(basedir, 'build.log').text

assert log.count('approvals 2 ') == 2
assert log.contains('`failOnChange` is set')
assert new File(basedir, 'target/common-ground/diff.md').getText('UTF-8').contains('when `cvss in [7..9)` and `env = prod`')
assert new File(basedir, 'baseline.jsonl').exists()
