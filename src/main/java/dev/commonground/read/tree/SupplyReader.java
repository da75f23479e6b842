package dev.commonground.read.tree;

import dev.commonground.value.BadValue;
import dev.commonground.source.Declaration;
import dev.commonground.diagnostic.FileProblems;
import java.util.List;
import dev.commonground.text.Names;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;

/** Reads the keys of a declaration that say how an input gets its fact. */
final class SupplyReader {
    private final FileProblems problems;
    private final NameReader names;

    SupplyReader(FileProblems problems) {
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
                    fields.require("optional"), "`" + name + "` is a set, which cannot be optional", "write `default: []` in its place.");
        }
        if (isOptional && given != null) {
            throw problems.refuse(
                    given,
                    "`" + name + "` has both `default` and `optional`",
                    "keep one: a fact that is not given is either the default, or absent.");
        }
        return new Declaration.Supply(given == null ? null : defaultValue(name, type, listed, given), isOptional);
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
                .stream().map(item -> spelled(type, listed, item)).distinct().sorted().toList();
    }

    /** A value in the spelling of its declaration, so that two declarations can be compared. Binding refuses one that is not listed. */
    private String spelled(ValueType type, List<String> listed, TreeNode node) {
        String text = type == Types.TEXT ? names.text(node, "one value") : names.name(node, "one value");
        if (type == Types.BOOLEAN) {
            return String.valueOf(names.truth(node, "default"));
        }
        try {
            List<String> alike = listed.stream().filter(value -> Names.fold(value).equals(Names.fold(text))).toList();
            return type.hasOrder() ? type.order().respell(text) : alike.size() == 1 ? alike.get(0) : text;
        } catch (BadValue bad) {
            throw problems.refuse(node, bad.title(), bad.advice());
        }
    }
}
