def log = new File(basedir, 'build.log').text

assert log.contains('[ERROR] src/main/policies/release.yaml:2:5: redundant: release/hotfix already follows from security/prod')
