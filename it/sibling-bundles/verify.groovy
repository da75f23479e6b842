def log = new File(basedir, 'build.log').text

assert log.contains('The files are bundled all the same')

// An older bundle is installed, and no way of building takes it.
for (run in ['test', 'selected', 'direct']) {
    def merged = new File(basedir, "app/target/$run/merged-policy.yaml").text
    assert merged.contains('team/new') && !merged.contains('team/old')
}
assert !new File(basedir, 'team/target/direct').exists()
