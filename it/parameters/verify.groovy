def log = new File(basedir, 'build.log').text
def output = new File(basedir, 'target/common-ground')

// An element of the POM wins, and what it overrules or Maven ignores is said.
assert log.contains('-DcommonGround.excludes is ignored, because the POM sets <excludes>.')
assert log.contains('-DcommonGround.severities is ignored for the checks that <severities> names')
assert log.contains('commonGround.stratgy is not a parameter, and is ignored; did you mean commonGround.strategy?')
assert log.contains('<failon> is not a parameter, and is ignored; did you mean `failOn`?')
assert log.contains('`skip` is true or false; Maven takes `yes` as false.')
assert output.list().toList().containsAll(['report.md', 'report.xml'])
def report = new File(output, 'report.json').text
assert report.contains('"notes": 2') && report.contains('"check": "unanswered"') && report =~ /"check": "overlap",\s+"severity": "note"/

// Under -q.
assert log.contains('[ERROR] src/main/policies/team.yaml:2:9: overlap: team/a can contradict team/b')
assert log.contains('Property: commonGround.absentAsFalse')

assert log.contains('[WARNING] src/main/policy/team.yaml looks like a policy, but is not in src/main/policies.')
assert log.contains('something that looks like policy was not read: src/main/policy/team.yaml.')
