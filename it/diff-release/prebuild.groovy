// What an earlier run has installed would pass for a release.
new File(localRepositoryPath, 'com/example/released-policy').deleteDir()
