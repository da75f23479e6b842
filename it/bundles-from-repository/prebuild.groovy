// What an earlier run has downloaded would stand in for the repository.
new File(localRepositoryPath, 'com/example/published').deleteDir()
