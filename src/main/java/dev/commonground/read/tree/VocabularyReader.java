package dev.commonground.read.tree;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadLimits;
import dev.commonground.source.Terms;
import dev.commonground.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads {@code attributes} and {@code exclusive}. */
public final class VocabularyReader {
    private final ParsedFileBuilder parsed;
    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;
    private final DeclarationReader declarations;

    public VocabularyReader(ParsedFileBuilder parsed, TermReader terms) {
        this.parsed = parsed;
        this.problems = parsed.problems;
        this.names = new NameReader(problems);
        this.terms = terms;
        this.declarations = new DeclarationReader(problems);
    }

    public void read(KnownKeys document) {
        for (TreeNode map : document.list("attributes")) {
            if (isNamedInItself(map, document.require("attributes"))) {
                parsed.mayHideDeclarations = true;
                problems.refuse(
                        map,
                        "attributes are a map from their names, and not a list of declarations",
                        "write lines such as `env: [dev, prod]` and `hotfix: boolean`, with no `-` and no `name:`.");
            } else if (map.isMap()) {
                readAttributes(map);
            } else {
                parsed.mayHideDeclarations = true;
                problems.refuse(
                        map,
                        "expected a map of attributes, but found " + map.describe(),
                        "write lines such as `env: [dev, prod]` and `hotfix: boolean`.");
            }
        }
        List<TreeNode> groups = document.list("exclusive");
        boolean isOneGroup = !groups.isEmpty()
                && groups.stream().allMatch(item -> item.isText() || (item.isMap() && item.entries() == 1));
        List<TreeNode> written = isOneGroup ? List.of(document.require("exclusive")) : groups;
        for (TreeNode group : written) {
            FileProblems.attempt(() -> parsed.groups.add(group(group)));
        }
    }

    /** Whether an item of a list is such as <code>{name: env, values: [dev, prod]}</code>. */
    private static boolean isNamedInItself(TreeNode item, TreeNode all) {
        return all.isList()
                && Stream.of("name", "id", "key", "attribute").anyMatch(item::has)
                && (item.has("values") || item.has("type"));
    }

    private Terms group(TreeNode node) {
        int before = problems.count();
        Terms members = terms.required(node, "exclusive");
        if (members.size() == 1 && problems.count() == before) {
            throw problems.refuse(
                    node,
                    "a group of `exclusive` needs at least two attributes",
                    "add what this one excludes. The values of one attribute exclude each other anyway.");
        }
        return members;
    }

    private void readAttributes(TreeNode map) {
        Map<String, String> spellings = new HashMap<>(2 * map.entries());
        for (int entry = 0; entry < map.entries(); entry++) {
            readAttribute(map.key(entry), map.value(entry), spellings);
        }
    }

    private void readAttribute(TreeNode key, TreeNode value, Map<String, String> spellings) {
        try {
            String name = attributeName(key);
            String earlier = spellings.putIfAbsent(Names.fold(name), name);
            if (earlier != null) {
                throw names.repeated(key, name, earlier, "the attribute");
            }
            parsed.declarations.add(declarations.read(key, name, value));
        } catch (AlreadyReported reported) {
            parsed.refusedNames.add(Names.fold(key.text()));
        }
    }

    private String attributeName(TreeNode key) {
        String name = names.name(key, "the name of an attribute");
        if (name.length() > ReadLimits.ATTRIBUTE_NAME) {
            throw problems.refuse(
                    key,
                    "the name of an attribute is longer than the limit of " + ReadLimits.ATTRIBUTE_NAME + " characters",
                    "shorten it.");
        }
        if (Names.isNegation(name)) {
            throw problems.refuse(
                    key,
                    "`" + name + "` would read as a negation in a list of conditions",
                    "choose a name that does not begin with `not `.");
        }
        return name;
    }
}
