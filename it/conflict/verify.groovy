def log = new File(basedir, 'build.log').text

assert log.contains('src/main/policies/release.yaml:2:5: conflict: release/hotfix makes an exception to a final rule')
assert log.readLines().any { it ==~ /::error file=.*src\/main\/policies\/release.yaml,line=2,col=5,.*/ }
assert new File(basedir, 'target/common-ground').list().sort() as List ==
        ['annotations.txt', 'report.html', 'report.json', 'report.md', 'report.sarif', 'report.xml']
assert !new File(basedir, 'target').list().any { it.contains('merged-policy') }
assert new File(basedir, 'target/common-ground/report.json').text.contains('"status": "failed"')
