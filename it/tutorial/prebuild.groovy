// Leaves each file as the tutorial last shows it. DocsTest runs the steps in between.
(new File(docs, 'tutorial.md').text =~ /(?ms)^```\w+(?: (\S+))?\n(.*?)^```$/).each { block, name, content ->
    def path = name ?: content.find(/\A# (\S+\.yaml)\n/) { line, file -> file }
    if (path) {
        new File(basedir, path).with { parentFile.mkdirs(); text = content }
    }
}
return true
