def text = { new File(basedir, it).text }

assert text('target/common-ground/merged-policy.yaml').contains('second/second')
assert text('target/common-ground/executions/first/merged-policy.yaml').contains('first/first')
assert text('target/common-ground/executions/third/report.json').contains('"passed"')
assert new File(basedir, 'target/stale').list().length == 0
