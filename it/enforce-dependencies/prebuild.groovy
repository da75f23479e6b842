// What an earlier run has downloaded would stand in for the repository.
new File(localRepositoryPath, 'com/example/enforced').deleteDir()

def coordinates = { name -> "<groupId>com.example.enforced</groupId><artifactId>$name</artifactId><version>1.0</version>" }
def publish = { name, content ->
    def pom = new File(basedir, "repository/com/example/enforced/$name/1.0/$name-1.0.pom")
    pom.parentFile.mkdirs()
    pom.text = "<project><modelVersion>4.0.0</modelVersion>${coordinates(name)}<packaging>pom</packaging>$content</project>"
}
publish('unlicensed', '')
publish('outer', "<dependencies><dependency>${coordinates('inner')}<type>pom</type></dependency></dependencies>")
publish('inner', "<parent>${coordinates('gpl-parent')}</parent>")
publish('gpl-parent', '<licenses><license><name>GPL</name></license></licenses>')
publish('broken', '<licenses>')
return true
