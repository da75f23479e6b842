def log = new File(basedir, 'build.log').text
def text = { new File(basedir, it).text }

// A goal at the root checks every module as its executions would, also after one has failed.
assert text('good/target/direct/report.json').contains('"passed"')
assert text('bad/target/direct/report.json').contains('"refused"')
assert text('own/target/direct/report.json').contains('"refused"')
assert log.contains('bad: The policies do not pass') && log.contains('own: The policies do not pass')
assert text('good/target/direct/report.sarif').contains('"id": "common-ground/com.example.modules/good/default/"')

// The parent passes without the folder that it names. A module without it is told.
assert text('good/target/lifecycle/report.json').contains('"passed"')
assert log.contains('[INFO] No policy files in rules: nothing to do.')
assert log.contains('[WARNING] No policy files in rules: nothing was checked.')

assert text('good/target/common-ground/merged-policy.yaml').contains('other/other')
assert log.contains('Written: fine by default')
