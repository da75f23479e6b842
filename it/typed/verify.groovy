def log = new File(basedir, 'build.log').text
def answers = new File(basedir, 'target/answers.jsonl').readLines()

assert log.contains('Found 0 errors, 0 warnings, 0 notes.')
assert new File(basedir, 'target/common-ground/merged-policy.yaml').text.startsWith('format: 2')
assert answers.size() == 2
assert answers[0].contains('"value": 3') && answers[0].contains('"value": ["security"]')
assert answers[1].contains('"value": 1') && answers[1].contains('"value": []')
assert log.contains('{"error": "line 1: the fact `cvss`') && log.contains('"missing": ["labels", "lines", "path"]')
assert log.contains('1 line of facts could not be answered')
