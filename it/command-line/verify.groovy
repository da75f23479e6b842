def jar = new File(localRepositoryPath, 'dev/commonground/common-ground-maven-plugin/' + version + "/common-ground-maven-plugin-$version-cli.jar")
def run = { String... arguments ->
    def java = new File(System.getProperty('java.home'), 'bin/java').path
    def process = new ProcessBuilder([java, '-jar', jar.path] + arguments.toList()).directory(basedir).redirectErrorStream(true).start()
    def output = process.inputStream.text
    [output: output, exit: process.waitFor()]
}

assert run('--version').output.trim() == "Common Ground $version"
def merged = run('merge', 'src/main/policies', '--output', 'target/cli')
assert merged.exit == 0 && !merged.output.contains('\u001b')
['merged-policy.yaml', 'merged-policy.json', 'report.json', 'report.html'].each {
    assert new File(basedir, "target/cli/$it").bytes == new File(basedir, "target/common-ground/$it").bytes
}
assert run('check', 'src/main/policies', '--severities', 'narrowed=error').exit == 1
assert run('check', 'nowhere').exit == 2
