def report = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/common-ground/report.json'))

assert report.strict && report.status == 'passed' && report.verdict == 'consistent'
assert report.summary.rules >= 30 && report.summary.teams >= 3
assert report.summary.guarantees > 0 && report.summary.proved == report.summary.guarantees
assert report.findings.every { it.check == 'narrowed' }
assert new File(basedir, 'target/common-ground/merged-policy.json').isFile()

def jar = new File(localRepositoryPath, "dev/commonground/common-ground-maven-plugin/$version/common-ground-maven-plugin-$version-cli.jar")
def gate = { String... arguments ->
    def java = new File(System.getProperty('java.home'), 'bin/java').path
    def classPath = 'target/classes' + File.pathSeparator + jar.path
    def process = new ProcessBuilder([java, '-cp', classPath, 'com.example.LicenceGate'] + arguments.toList()).directory(basedir).redirectErrorStream(true).start()
    [process.inputStream.text.trim(), process.waitFor()]
}

def (answer, exit) = gate('desktop-app', 'org.example:codec', 'LGPL-2.1-only')
assert exit == 0 && answer.startsWith('allowed') && new File(basedir, 'README.md').readLines().contains(answer)
assert gate('firmware', 'org.example:codec', 'LGPL-2.1-only') == ['forbidden by [engineering/firmware], with the duties [credit, offer-source, allow-relinking]', 1]
