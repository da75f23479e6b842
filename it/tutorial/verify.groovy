def page = new File(docs, 'tutorial.md').text
def (ofMaven, ofApplication) = (page =~ /(?ms)^```text\n(.*?)^```$/).collect { it[1].readLines() }

assert new File(basedir, 'build.log').readLines().containsAll(ofMaven)

def command = page.find(/(?m)^java .*$/).split(' ').collect { it.replace('~/.m2/repository', localRepositoryPath.path) }
command[0] = new File(System.getProperty('java.home'), 'bin/java').path
assert new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start().inputStream.readLines() == ofApplication
