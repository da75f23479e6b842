def text = { new File(basedir, it).text }
def report = text('company/target/common-ground/report.json')

assert report.contains('"warnings": 5')
assert report.contains('com.example.unread:added:1.0, which com.example.unread:base:2.0 depends on, were not read: Maven picked another version')
assert report.contains('com.example.unread:base:2.0, which com.example.unread:second asks for, was not read: Maven picked the older version 1.0')
assert report.contains('com.example.unread:deep:1.0, which com.example.unread:first depends on, were not read: Maven does not pass on a dependency of scope `provided`')
assert report.contains('the rules of com.example.unread:fixtures:1.0 were not read: its scope is `test`')
assert report.contains('com.example.unread:plain:1.0 were not read: the dependency of com.example.unread:company on it lacks the classifier')
assert !text('company/target/common-ground/merged-policy.yaml').contains('fixtures')

// The profile follows each finding's advice.
assert text('company/target/mended/report.json').contains('"findings": []')
assert ['added/added', 'base/base-2', 'deep/deep', 'fixtures/fixtures'].every { text('company/target/mended/merged-policy.yaml').contains(it) }
