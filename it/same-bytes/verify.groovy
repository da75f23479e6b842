def files = new File(basedir, 'target/first').listFiles()
assert files.length == 8
files.each {
    assert it.bytes == new File(basedir, "target/second/$it.name").bytes
    assert !it.text.contains(basedir.path)
}
return true
