def log = new File(basedir, 'build.log').text

assert log.contains('Found 0 errors, 0 warnings, 4 notes.')
assert log.contains('Proved 1 of 1 guarantee: security/prod-is-reviewed.')
assert new File(basedir, 'target/common-ground/report.json').text.contains('"strict": true')
assert log.contains('no situation leads to contradictory conclusions')
assert log.contains('It gives way to release/hotfix, which is more specific')
assert log.contains('review: facts are missing: touchesPayments')
assert log.contains('commonGround.failOn')
['merged-policy.yaml', 'merged-policy.json', 'report.json', 'report.sarif', 'report.html'].each {
    assert new File(basedir, "target/common-ground/$it").isFile()
}
return true
