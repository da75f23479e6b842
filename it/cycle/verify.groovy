def log = new File(basedir, 'build.log').text

assert log.contains('cycle: platform/block-freezes and platform/freeze-blocks depend on each other in a circle')
assert log.contains('The circle: blocked -> frozen -> blocked')
