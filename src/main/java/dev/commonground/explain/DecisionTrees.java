package dev.commonground.explain;

import static java.util.Objects.requireNonNull;

import dev.commonground.check.CheckResult;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.source.QuotedRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For the first concluded attributes, a tree of its rules: each rule, then its exceptions, then theirs. */
public final class DecisionTrees {
    private static final int MOST_DECISIONS = 40;
    private static final int MOST_RULES = 40;

    private final Map<Key, List<Rule>> exceptions = new HashMap<>();
    private final Set<Key> placed = new HashSet<>();

    /** A rule, whatever the merge has made of its conditions. */
    private record Key(String id, int conclusion) {
        static Key of(Rule rule) {
            return new Key(rule.id(), rule.then().atom());
        }

        // Written out, because the generated methods are slow to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && conclusion == key.conclusion && id.equals(key.id);
        }

        @Override
        public int hashCode() {
            return 31 * id.hashCode() + conclusion;
        }
    }

    /** The first trees, and how many decisions there are in all. */
    public record Forest(List<Tree> trees, int decisions) {}

    /** The rules of one attribute, of which {@code drawn} have a branch. */
    public record Tree(String attribute, String description, List<Branch> roots, int drawn, int rules) {}

    /**
     * A rule and its exceptions.
     *
     * @param value the position of its conclusion among the attribute's values
     * @param all how many exceptions it has, with a branch or not
     */
    public record Branch(QuotedRule rule, int value, List<Branch> exceptions, int all) {}

    private record Growing(Rule rule, Branch branch) {}

    private DecisionTrees() {}

    /** Those with exceptions come first. The result must be merged. */
    public static Forest of(CheckResult result) {
        MergedRules merged = requireNonNull(result.merged());
        BitSet concluded = new BitSet();
        BitSet narrowed = new BitSet();
        merged.rules().forEach(rule -> concluded.set(rule.then().attributeIndex()));
        result.narrowings()
                .forEach(narrowing -> narrowed.set(narrowing.before().then().attributeIndex()));
        Map<Integer, List<Rule>> shown = new LinkedHashMap<>();
        IntStream.concat(
                        narrowed.stream().filter(concluded::get),
                        concluded.stream().filter(attribute -> !narrowed.get(attribute)))
                .limit(MOST_DECISIONS)
                .forEach(attribute -> shown.put(attribute, new ArrayList<>()));
        for (Rule rule : result.policy().rules()) {
            List<Rule> rules = shown.get(rule.then().attributeIndex());
            if (rules != null) {
                rules.add(rule);
            }
        }
        DecisionTrees trees = new DecisionTrees();
        for (MergeResult.Narrowing narrowing : result.narrowings()) {
            if (shown.containsKey(narrowing.before().then().attributeIndex())) {
                trees.exceptions
                        .computeIfAbsent(Key.of(narrowing.before()), key -> new ArrayList<>())
                        .addAll(narrowing.by());
            }
        }
        return new Forest(shown.values().stream().map(trees::tree).toList(), concluded.cardinality());
    }

    private Tree tree(List<Rule> rules) {
        Attribute attribute = rules.get(0).then().attribute();
        placed.clear();
        List<Branch> roots = forest(rules);
        return new Tree(
                attribute.name(),
                attribute.description(),
                roots,
                placed.size() < MOST_RULES ? rules.size() : placed.size(),
                rules.size());
    }

    /** Grown level by level, so that a large tree loses its twigs and not its limbs. */
    private List<Branch> forest(List<Rule> rules) {
        Set<Key> areExceptions = new HashSet<>();
        for (Rule rule : rules) {
            exceptionsOf(rule).forEach(exception -> areExceptions.add(Key.of(exception)));
        }
        List<Branch> roots = new ArrayList<>();
        Deque<Growing> open = new ArrayDeque<>();
        // The second pass places the rules that only yield to each other.
        for (boolean onlyRoots : List.of(true, false)) {
            for (int i = 0; i < rules.size() && placed.size() < MOST_RULES; i++) {
                Key key = Key.of(rules.get(i));
                if (!placed.contains(key) && !(onlyRoots && areExceptions.contains(key))) {
                    roots.add(place(rules.get(i), open));
                    grow(open);
                }
            }
        }
        return roots;
    }

    private void grow(Deque<Growing> open) {
        int budget = 2 * MOST_RULES;
        while (!open.isEmpty()) {
            Growing next = open.remove();
            List<Rule> below = exceptionsOf(next.rule());
            for (int i = 0; i < below.size() && placed.size() < MOST_RULES && budget-- > 0; i++) {
                next.branch().exceptions().add(place(below.get(i), open));
            }
        }
    }

    /** An exception to several rules is drawn beside each, but its own exceptions only once. */
    private Branch place(Rule rule, Deque<Growing> open) {
        Branch branch = new Branch(
                rule.quoted(),
                rule.then().value(0),
                new ArrayList<>(),
                exceptionsOf(rule).size());
        if (placed.add(Key.of(rule))) {
            open.add(new Growing(rule, branch));
        }
        return branch;
    }

    private List<Rule> exceptionsOf(Rule rule) {
        return exceptions.getOrDefault(Key.of(rule), List.of());
    }
}
