def log = new File(basedir, 'build.log').text

assert log.contains('Read 3 files: 2 teams, 2 rules.')
assert log.contains('com.example.reactor:security:1.0!/security.yaml:2:5: narrowed')
assert !log.contains('thread-safe')
assert new File(basedir, 'company/target/common-ground/merged-policy.yaml').text.contains('com.example.reactor:release:1.0!/release.yaml:2')
