package dev.commonground.read.tree;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Declaration;
import dev.commonground.source.DocumentPath;
import dev.commonground.source.WrittenEach;
import dev.commonground.text.Names;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a declaration that say how an input gets its fact, and the entries of {@code each}. */
public final class SupplyReader {
    private final FileProblems problems;
    private final NameReader names;

    public SupplyReader(FileProblems problems) {
        this.problems = problems;
        this.names = new NameReader(problems);
    }

    /** Takes the values that the declaration lists, if any. */
    Declaration.Supply read(String name, ValueType type, List<String> listed, KnownKeys fields) {
        TreeNode optional = fields.get("optional");
        TreeNode given = fields.get("default");
        boolean isOptional = optional != null && names.truth(optional, "optional");
        if (isOptional && type == Types.SET) {
            throw problems.refuse(
                    fields.require("optional"),
                    "`" + name + "` is a set, which cannot be optional",
                    "write `default: []` in its place.");
        }
        if (isOptional && given != null) {
            throw problems.refuse(
                    given,
                    "`" + name + "` has both `default` and `optional`",
                    "keep one: a fact that is not given is either the default, or absent.");
        }
        TreeNode from = fields.get("from");
        List<DocumentPath> paths = from == null ? List.of() : paths(from, "from");
        for (int at = 0; at < paths.size(); at++) {
            if (type != Types.SET && paths.get(at).findsSeveral()) {
                throw problems.refuse(
                        fields.list("from").get(at),
                        "`" + paths.get(at) + "` can find several values, but `" + name + "` is " + type.withArticle(),
                        "to judge each of them, name the list under `each`, and start this path from that, such as `$container.image`. To collect them, write `type: set`.");
            }
        }
        return new Declaration.Supply(
                given == null ? null : defaultValue(name, type, listed, given), isOptional, paths);
    }

    public List<WrittenEach> each(@Nullable TreeNode map) {
        if (map == null || map.isNull()) {
            return List.of();
        }
        if (!map.isMap()) {
            throw problems.refuse(
                    map,
                    "expected a map from names to paths, but found " + map.describe(),
                    "write, for example, `each: {container: \"spec.containers[*]\"}`.");
        }
        List<WrittenEach> entries = new ArrayList<>();
        for (int entry = 0; entry < map.entries(); entry++) {
            TreeNode key = map.key(entry);
            String name = names.name(key, "a name");
            if (!name.matches("[\\p{L}\\p{N}_-]+")) {
                throw problems.refuse(
                        key,
                        key.describe() + " cannot name an entry of `each`",
                        "use only letters, digits, `-` and `_`, with no `$`.");
            }
            List<DocumentPath> paths = paths(map.value(entry), name).stream()
                    .sorted(Comparator.comparing(DocumentPath::toString))
                    .distinct()
                    .toList();
            entries.add(new WrittenEach(name, paths, problems.at(key)));
        }
        return entries;
    }

    private List<DocumentPath> paths(TreeNode node, String key) {
        if (node.asList().isEmpty()) {
            throw problems.refuse(node, "`" + key + "` is left empty", "give it a path, such as `metadata.name`.");
        }
        return Lists.map(node.asList(), item -> {
            try {
                return DocumentPath.parse(names.name(item, "a path"));
            } catch (BadValue bad) {
                throw problems.refuse(item, bad.title(), bad.advice());
            }
        });
    }

    private List<String> defaultValue(String name, ValueType type, List<String> listed, TreeNode node) {
        if (node.isNull() && !listed.contains(node.text())) {
            throw problems.refuse(
                    node,
                    "the default of `" + name + "` is no value",
                    type == Types.SET
                            ? "write `default: []` for a set with no members."
                            : "give it a value, or write `optional: true` in its place.");
        }
        return (type == Types.SET ? node.asList() : List.of(node))
                .stream()
                        .map(item -> spelled(type, listed, item))
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** A value in the spelling of its declaration, so that two declarations can be compared. Binding refuses one that is not listed. */
    private String spelled(ValueType type, List<String> listed, TreeNode node) {
        String text = type == Types.TEXT ? names.text(node, "one value") : names.name(node, "one value");
        if (type == Types.BOOLEAN) {
            return String.valueOf(names.truth(node, "default"));
        }
        try {
            List<String> alike = listed.stream()
                    .filter(value -> Names.fold(value).equals(Names.fold(text)))
                    .toList();
            return type.hasOrder() ? type.order().respell(text) : alike.size() == 1 ? alike.get(0) : text;
        } catch (BadValue bad) {
            throw problems.refuse(node, bad.title(), bad.advice());
        }
    }
}
