def read = { name -> new groovy.json.JsonSlurper().parse(new File(basedir, "target/$name")) }

def report = read('passing/report.json')
assert report.strict && report.status == 'passed' && report.verdict == 'consistent'
assert report.summary.guarantees > 0 && report.summary.proved == report.summary.guarantees
assert report.findings.every { it.check == 'narrowed' }
assert read('passing/enforce.json').with { it.status == 'passed' && it.documents == 4 }

def violations = read('common-ground/enforce.json').violations
assert violations*.gate == ['security/patched']
assert violations[0].via == ['org.apache.commons:commons-configuration2:2.7']
assert new File(basedir, 'pom.xml').readLines()[violations[0].line + 1].contains('commons-configuration2')

// The README shows what Maven prints.
def log = new File(basedir, 'build.log').text
def shown = new File(basedir, 'README.md').text.split('```text\n')[1].split('```')[0]
shown.eachLine { assert log.contains(it) }
