package dev.commonground.read.yaml;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.read.tree.TreeNode.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The key {@code <<}, which takes the entries of other maps into its own. */
final class MergeKeys {
    private MergeKeys() {}

    static boolean isOne(TreeNode key) {
        return key.kind() == Kind.PLAIN && key.text().equals("<<");
    }

    /** A map's own keys win over merged ones, and earlier merged ones over later ones. Two keys are the same if the function makes them equal. */
    static List<TreeNode> resolve(List<TreeNode> items, UnaryOperator<String> spelling, FileProblems problems) {
        List<TreeNode> result = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<TreeNode> sources = null;
        for (int i = 0; i < items.size(); i += 2) {
            TreeNode key = items.get(i);
            TreeNode value = items.get(i + 1);
            if (!isOne(key)) {
                taken.add(spelling.apply(key.text()));
                result.addAll(List.of(key, value));
            } else if (sources == null) {
                sources = value.isList() ? value.items() : List.of(value);
            } else {
                problems.add(
                        Finding.invalid(problems.at(key), "the key `<<` is repeated", "write `<<: [*one, *other]`."));
            }
        }
        for (TreeNode source : requireNonNull(sources)) {
            if (!source.isMap()) {
                TreeNode broken = source.kind() == Kind.BROKEN
                        ? source
                        : TreeNode.broken(
                                problems.at(source),
                                "`<<` takes a map, not " + source.describe(),
                                "refer to the anchor of a map.",
                                problems);
                result.addAll(List.of(broken, broken));
                continue;
            }
            Set<String> earlier = Set.copyOf(taken);
            for (int entry = 0; entry < source.entries(); entry++) {
                String key = spelling.apply(source.key(entry).text());
                if (!earlier.contains(key)) {
                    taken.add(key);
                    result.addAll(List.of(source.key(entry), source.value(entry)));
                }
            }
        }
        return result;
    }
}
