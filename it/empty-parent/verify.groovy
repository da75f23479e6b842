def log = new File(basedir, 'build.log').text

assert log.contains('No policy files in src/main/policies: nothing to do.')
assert log.contains('the policy directory `mistyped` does not exist')
assert new File(basedir, 'child/target/common-ground/merged-policy.json').isFile()
