package dev.commonground.read.tree;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.NewcomerHints;
import dev.commonground.read.ReadLimits;
import dev.commonground.source.Declaration;
import dev.commonground.source.Terms;
import dev.commonground.source.Type;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.text.YamlText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads {@code attributes} and {@code exclusive}. */
public final class VocabularyReader {
    private static final KnownKeys.Shape DECLARATION =
            new KnownKeys.Shape("a declaration", List.of("values", "description"));

    private final ParsedFileBuilder parsed;
    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;

    public VocabularyReader(ParsedFileBuilder parsed, TermReader terms) {
        this.parsed = parsed;
        this.problems = parsed.problems;
        this.names = new NameReader(problems);
        this.terms = terms;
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
        for (TreeNode group : isOneGroup ? List.of(document.require("exclusive")) : groups) {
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
            TreeNode key = map.key(entry);
            try {
                String name = attributeName(key);
                String earlier = spellings.putIfAbsent(Names.fold(name), name);
                if (earlier != null) {
                    throw repeated(key, name, earlier, "the attribute");
                }
                parsed.declarations.add(declaration(key, name, map.value(entry)));
            } catch (AlreadyReported reported) {
                parsed.refusedNames.add(Names.fold(key.text()));
            }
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

    private Declaration declaration(TreeNode key, String name, TreeNode node) {
        KnownKeys fields = node.isMap() ? new KnownKeys(node, DECLARATION, problems) : null;
        TreeNode values = fields == null ? node : fields.require("values");
        String description = fields == null ? "" : names.description(fields.get("description"));
        if (values.isText() && Names.fold(values.text()).equals("boolean")) {
            return new Declaration(
                    name,
                    Type.BOOLEAN,
                    Declaration.BOOLEAN_VALUES,
                    Declaration.Order.NONE,
                    "",
                    description,
                    problems.at(key));
        }
        if (values.asList().isEmpty()) {
            throw problems.refuse(
                    key, "`" + name + "` has no values", "list them, or write `" + YamlText.text(name) + ": boolean`.");
        }
        if (values.isText() && Spelling.closest(values.text(), List.of("boolean")) != null) {
            throw problems.refuse(
                    values,
                    values.describe() + " is not a type; did you mean `boolean`?",
                    "write `boolean`, or `[" + values.text() + "]` if that is the only value.");
        }
        TreeNode first = values.asList().get(0);
        if (values.isText()
                || (values.asList().size() == 1
                        && first.kind() == TreeNode.Kind.PLAIN
                        && NewcomerHints.isType(first.text()))) {
            noteOnlyValue(name, first);
        }
        Map<String, String> spellings = new LinkedHashMap<>();
        for (TreeNode item : values.asList()) {
            String value = names.name(item, "a value");
            if (NewcomerHints.isBlank(value)) {
                throw problems.refuse(
                        item,
                        item.describe() + " is a blank to fill in",
                        "list the values of `" + name + "` in its place.");
            }
            String earlier = spellings.putIfAbsent(Names.exact(value), value);
            if (earlier != null) {
                throw repeated(item, value, earlier, "the value");
            }
        }
        return Declaration.ofList(name, List.copyOf(spellings.values()), description, problems.at(key));
    }

    private void noteOnlyValue(String name, TreeNode value) {
        problems.add(Finding.of(
                        InputChecks.AMBIGUOUS,
                        problems.at(value),
                        value.describe() + " is read as the only value of `" + name + "`")
                .detail("An attribute is `boolean` or has a list of values; there are no other types.")
                .fix(
                        "list its values in brackets, such as `[dev, prod]`. If this is the only one, write it in brackets and quotes, such as `[\""
                                + Phrases.shortened(value.text()) + "\"]`."));
    }

    private AlreadyReported repeated(TreeNode node, String name, String earlier, String what) {
        return problems.refuse(
                node,
                what + " `" + name
                        + (name.equals(earlier)
                                ? "` is repeated"
                                : "` differs from `" + earlier
                                        + (Names.exact(name).equals(Names.exact(earlier))
                                                ? "` only in Unicode form"
                                                : "` only in letter case")),
                "keep one of the two, or give them different names.");
    }
}
