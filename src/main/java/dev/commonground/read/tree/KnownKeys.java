package dev.commonground.read.tree;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.read.NewcomerHints;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a map whose keys are known beforehand. Unknown and repeated keys are reported. */
public final class KnownKeys {
    private final TreeNode map;
    private final Shape shape;
    private final FileProblems problems;
    private final @Nullable TreeNode[] values;
    private boolean hasStrayKey;

    /** The keys that a kind of map may have, and what messages call it, such as {@code a rule}. */
    public static final class Shape {
        private final String name;
        private final List<String> keys;

        /** The position of each key, by its exact and its folded spelling. */
        private final Map<String, Integer> positions = new HashMap<>();

        public Shape(String name, List<String> keys) {
            this.name = name;
            this.keys = keys;
            for (int position = 0; position < keys.size(); position++) {
                positions.put(keys.get(position), position);
                positions.put(Names.fold(keys.get(position)), position);
            }
        }

        String name() {
            return name;
        }

        List<String> keys() {
            return keys;
        }

        int find(String spelling) {
            Integer exact = positions.get(spelling);
            return exact != null ? exact : positions.getOrDefault(Names.fold(spelling), -1);
        }

        String listed() {
            return String.join(", ", keys);
        }
    }

    public KnownKeys(TreeNode map, Shape shape, FileProblems problems) {
        if (!map.isMap()) {
            throw problems.refuse(
                    map,
                    "expected " + shape.name() + ", but found " + map.describe(),
                    "write a map with keys among: " + shape.listed() + ".");
        }
        this.map = map;
        this.shape = shape;
        this.problems = problems;
        values = new TreeNode[shape.keys().size()];
        for (int entry = 0; entry < map.entries(); entry++) {
            TreeNode key = map.key(entry);
            int position = shape.find(key.text());
            if (position < 0) {
                hasStrayKey = true;
                reportUnknown(key, map.value(entry));
            } else if (values[position] != null) {
                problems.add(Finding.invalid(
                        problems.at(key),
                        "the key " + key.describe() + " is repeated",
                        "keep one of the two, or start a new list item with `-`."));
            } else {
                values[position] = map.value(entry);
            }
        }
    }

    private void reportUnknown(TreeNode key, TreeNode value) {
        if (FileProblems.attempt(() -> new NameReader(problems).name(key, "a key")) == null) {
            return;
        }
        String advice = NewcomerHints.forKey(shape.name(), key.text());
        String title = key.describe() + " is not a key of " + shape.name();
        if (advice == null) {
            title += Spelling.didYouMean(key.text(), shape.keys());
            advice = "use one of: " + shape.listed() + "."
                    + (key.text().contains(":")
                            ? " A colon needs a space after it."
                            : value.isBlank() ? " Between braces, text that holds a comma needs quotes." : "");
        }
        problems.add(Finding.invalid(problems.at(key), title, advice));
    }

    @Nullable
    public TreeNode get(String key) {
        return values[shape.find(key)];
    }

    public List<TreeNode> list(String key) {
        TreeNode node = get(key);
        return node == null ? List.of() : node.asList();
    }

    /** A key that is missing beside an unknown one was most likely misspelled, and is not reported twice. */
    public TreeNode require(String key) {
        TreeNode node = get(key);
        if (node == null) {
            throw hasStrayKey
                    ? new AlreadyReported()
                    : problems.refuse(
                            map,
                            shape.name() + " needs `" + key + "`",
                            "add `" + key + ":`, or check its indentation.");
        }
        return node;
    }
}
