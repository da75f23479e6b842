def read = { name -> new groovy.json.JsonSlurper().parse(new File(basedir, "target/common-ground/$name")) }

def report = read('report.json')
assert report.strict && report.status == 'passed' && report.verdict == 'consistent'
assert report.summary.guarantees > 0 && report.summary.proved == report.summary.guarantees
assert report.findings.every { it.check == 'narrowed' }

def enforced = read('enforce.json')
assert enforced.status == 'passed' && enforced.documents == 3 && enforced.violations.empty
assert enforced.gates*.applied == [2, 2]
