def log = new File(basedir, 'build.log').text

assert log.contains('There is nothing to compare against: no version before 1.0 is released')
assert log.count('Comparing with com.example:released-policy:json:merged-policy:1.0') == 2
assert log.count('1 change in 1 of 1 decision; 1 away from the winning end.') == 2
assert log.contains('the last release is 1.0')
assert log.contains('the last release has no com.example:released-policy:json:renamed:1.0, so `failOnChange` cannot be checked')
