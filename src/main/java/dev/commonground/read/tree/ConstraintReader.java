package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Constraint;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what stands after the name in a condition. Only the attribute's type will tell what each text means. */
final class ConstraintReader {
    private static final List<String> KEYS = List.of(
            "not", "atLeast", "above", "atMost", "below", "has", "hasAny", "hasNone", "only", "allOf", "asTyped",
            "exists");

    private final FileProblems problems;
    private final NameReader names;

    ConstraintReader(FileProblems problems) {
        this.problems = problems;
        this.names = new NameReader(problems);
    }

    /** The key that a text spells, or nothing. */
    private static String keyOf(TreeNode key) {
        String folded = Names.fold(key.text());
        return KEYS.stream()
                .filter(known -> Names.fold(known).equals(folded))
                .findFirst()
                .orElse("");
    }

    /** Whether a node is a map that starts with an operator, such as {@code atLeast}, rather than with the name of an attribute. */
    static boolean isConstraint(TreeNode node) {
        return node.isMap() && node.entries() > 0 && !keyOf(node.key(0)).isEmpty();
    }

    Constraint read(TreeNode name, TreeNode node) {
        if (node.isMap()) {
            return map(name, node);
        }
        if (node.isList() && node.items().stream().anyMatch(TreeNode::isMap)) {
            return new Constraint.Any(parts(name, node));
        }
        return new Constraint.Values(texts(name, node), false);
    }

    private List<Constraint> parts(TreeNode name, TreeNode node) {
        refuseEmpty(name, node);
        return (node.isList() ? node.items() : List.of(node))
                .stream().map(item -> read(name, item)).toList();
    }

    private List<String> texts(TreeNode name, TreeNode node) {
        refuseEmpty(name, node);
        if (!node.isList()) {
            return List.of(names.name(node, "a value"));
        }
        return node.items().stream().map(item -> names.name(item, "a value")).toList();
    }

    private void refuseEmpty(TreeNode name, TreeNode node) {
        if (node.isBlank() || node.isEmptyList()) {
            throw problems.refuse(
                    name,
                    "the condition on `" + Names.trim(name.text()) + "` is left empty",
                    name.text().contains(":")
                            ? "put a space after the colon."
                            : "give it a value, or remove it."
                                    + (node.isList() ? " For a set with no members, write `{only: []}`." : ""));
        }
    }

    private Constraint map(TreeNode name, TreeNode node) {
        Map<String, TreeNode> entries = entries(name, node);
        List<Constraint> parts = new ArrayList<>(1);
        TreeNode exists = entries.get("exists");
        if (exists != null) {
            parts.add(new Constraint.Exists(names.truth(exists, "exists")));
        }
        Constraint.Bound low = bound(entries, "atLeast", "above");
        Constraint.Bound high = bound(entries, "atMost", "below");
        if (low != null || high != null) {
            parts.add(new Constraint.Range(low, high));
        }
        for (Constraint.SetTest test : Constraint.SetTest.values()) {
            TreeNode members = entries.get(test.key());
            if (members != null) {
                parts.add(new Constraint.Members(
                        test,
                        test == Constraint.SetTest.ONLY && members.isEmptyList() ? List.of() : texts(name, members)));
            }
        }
        TreeNode asTyped = entries.get("asTyped");
        if (asTyped != null) {
            List<Constraint> patterns = texts(name, asTyped).stream()
                    .<Constraint>map(Constraint.Matches::new)
                    .toList();
            parts.add(patterns.size() == 1 ? patterns.get(0) : new Constraint.Any(patterns));
        }
        TreeNode all = entries.get("allOf");
        if (all != null) {
            parts.addAll(parts(name, all));
        }
        TreeNode not = entries.get("not");
        if (not != null) {
            Constraint part = read(name, not);
            parts.add(
                    part instanceof Constraint.Values listed && !listed.isNegated()
                            ? new Constraint.Values(listed.values(), true)
                            : new Constraint.Not(part));
        }
        return parts.size() == 1 ? parts.get(0) : new Constraint.All(List.copyOf(parts));
    }

    private Map<String, TreeNode> entries(TreeNode name, TreeNode node) {
        Map<String, TreeNode> entries = new HashMap<>();
        for (int entry = 0; entry < Math.max(1, node.entries()); entry++) {
            TreeNode key = node.entries() == 0 ? node : node.key(entry);
            if (keyOf(key).isEmpty()) {
                throw problems.refuse(
                        key,
                        "the condition on `" + Names.trim(name.text()) + "` is a map"
                                + (node.entries() == 0
                                        ? " with no key"
                                        : " with the unknown key " + key.describe()
                                                + Spelling.didYouMean(key.text(), KEYS)),
                        NewcomerHints.forOperator(key.text()));
            }
            if (entries.put(keyOf(key), node.value(entry)) != null) {
                throw problems.refuse(key, "the key " + key.describe() + " is repeated", "keep one of the two.");
            }
        }
        return entries;
    }

    private Constraint.@Nullable Bound bound(Map<String, TreeNode> entries, String including, String excluding) {
        TreeNode value = entries.getOrDefault(including, entries.get(excluding));
        if (value != null && entries.containsKey(including) && entries.containsKey(excluding)) {
            throw problems.refuse(
                    value, "a range has both `" + including + "` and `" + excluding + "`", "keep one of the two.");
        }
        return value == null
                ? null
                : new Constraint.Bound(
                        new Constraint.Literal(names.name(value, "a bound"), false), entries.containsKey(including));
    }
}
