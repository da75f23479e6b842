def git = { String... words ->
    def process = (['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'] + words.toList()).execute(null, basedir)
    assert process.waitFor() == 0 : process.err.text
}
git 'init', '-b', 'main'
git 'add', 'src'
git 'commit', '-m', 'Add the policy'

def policy = new File(basedir, 'src/main/policies/security.yaml')
policy.text = policy.text.replace('>= 7', '>= 9')
true
