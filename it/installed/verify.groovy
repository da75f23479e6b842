def installed = { new File(localRepositoryPath, "com/example/installed/1.0/installed-1.0-$it").text }
assert installed('merged-policy.yaml').contains('by: release/hotfix')
assert installed('merged-policy.json').contains('"strategy": "complete"')
assert installed('classic-policy.yaml').contains('when: {env: prod, hotfix: false}')
assert installed('classic-policy.json').contains('"strategy": "classic"')
