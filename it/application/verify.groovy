def log = new File(basedir, 'build.log').text

assert log.readLines().count { it.endsWith('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0') } == 2
new java.util.zip.ZipFile(new File(basedir, 'target/application-1.0.jar')).withCloseable {
    assert it.getEntry('common-ground/merged-policy.json') != null
    assert it.getEntry('common-ground/merged-policy.yaml') != null
}
