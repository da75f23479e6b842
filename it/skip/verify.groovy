def log = new File(basedir, 'build.log').text

assert log.count('Skipped, as `skip` is set.') == 2
assert !new File(basedir, 'target/common-ground').exists()
