def rules = new File(basedir, 'src/main/policies/release/rules.yaml')
def schema = new File(rules.parentFile, rules.readLines()[0] - '# yaml-language-server: $schema=')

assert schema.text.contains('Where the change is deployed')
assert new File(basedir, 'build.log').text.contains('Found 0 errors, 0 warnings')
assert new File(basedir, 'target/common-ground/merged-policy.yaml').isFile()
