def log = new File(basedir, 'build.log').text
def answers = new File(basedir, 'target/answers.jsonl').readLines()

assert log.contains('Found 0 errors, 0 warnings, 2 notes.')
assert log.contains('security/patching.2 gives way to platform/sandboxed')
assert answers.collect { (it =~ /"days": \{"status": "decided", "value": (\d+), "rules": \["(.+?)"/)[0][1..2] } ==
        [['14', 'operations/deadlines.2'], ['90', 'operations/deadlines.3'], ['3', 'platform/sandboxed-now']]
assert log.contains('There is no answer when weight = 2')
