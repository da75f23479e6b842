def log = new File(basedir, 'build.log').text

assert log.contains('Read 3 files: 2 teams, 2 rules.')
assert log.contains('com.example.published:release:1.0!/release.yaml:2')
assert log.contains('the team `security` has policies in two sources: com.example.published:security:1.0 and this project')
