def log = new File(basedir, 'build.log').text

assert log.count('Read 3 files: 2 teams, 2 rules.') == 2
assert new File(basedir, 'target/common-ground/merged-policy.yaml').text.contains('source: security.yaml:2')
assert !basedir.list().any { it.contains('project.basedir') }
