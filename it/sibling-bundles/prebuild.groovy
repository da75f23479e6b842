new File(localRepositoryPath, 'com/example/siblings').deleteDir()
return true
