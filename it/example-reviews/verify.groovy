def report = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/common-ground/report.json'))

assert report.strict && report.status == 'passed' && report.verdict == 'consistent'
assert report.summary.rules >= 30 && report.summary.teams >= 3
assert report.summary.guarantees > 0 && report.summary.proved == report.summary.guarantees
assert report.findings.every { it.check == 'narrowed' }
assert new File(basedir, 'target/common-ground/merged-policy.json').isFile()
