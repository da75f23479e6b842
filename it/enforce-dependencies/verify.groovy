def read = { module, run -> new groovy.json.JsonSlurper().parse(new File(basedir, "$module/target/$run/enforce.json")) }
def log = new File(basedir, 'build.log').text

assert read('application', 'passing').with { it.status == 'passed' && it.documents == 3 }
assert log.contains('The module has no dependencies: nothing to judge.')
assert !log.contains('thread-safe')

def failing = read('application', 'failing').violations.collectEntries { [it.dependency, it] }
assert failing.keySet() == ['com.example.enforced:inner:1.0', 'com.example.enforced:broken:1.0'] as Set
assert failing['com.example.enforced:broken:1.0'].message.contains('its POM, or a parent of that, cannot be read')

// The licence is inherited, and the violation stands at the direct dependency.
[application: ['failing', 'offline'], library: ['released']].each { module, runs ->
    runs.each { run ->
        def inherited = read(module, run).violations.find { it.facts == [licence: 'GPL'] }
        assert inherited.via == ['com.example.enforced:outer:1.0']
        assert new File(basedir, "$module/pom.xml").readLines()[inherited.line + 1].contains('outer')
    }
}
return true
