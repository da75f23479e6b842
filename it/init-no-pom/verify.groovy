def log = new File(basedir, 'build.log').text

assert log.contains("merge them: mvn dev.commonground:common-ground-maven-plugin:$version:merge -DcommonGround.strict")
assert log.contains('Found 0 errors, 0 warnings')
assert new File(basedir, 'target/again/policy.schema.json').text == new File(basedir, 'target/common-ground/policy.schema.json').text
assert log.contains('`vocabulary.yaml` exists, and `init` replaces nothing')
