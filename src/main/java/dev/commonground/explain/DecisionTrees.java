package dev.commonground.explain;

import static java.util.Objects.requireNonNull;

import dev.commonground.check.CheckResult;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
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
import java.util.stream.Stream;

/** For each of the first concluded attributes, a tree of its rules: each rule, then its exceptions, then theirs. */
public final class DecisionTrees {
    private static final int MOST_DECISIONS = 40;
    private static final int MOST_RULES = 40;

    private final Map<Rule.Key, List<Rule>> exceptions = new HashMap<>();
    private final Map<Integer, Set<Rule.Key>> exceptionsByDecision = new HashMap<>();
    private final Set<Rule.Key> placed = new HashSet<>();
    private final Map<Condition, Integer> valueNumbers = new HashMap<>();

    /** The first trees, and how many decisions there are in all. */
    public record Forest(List<Tree> trees, int decisions) {}

    /** The tree of one attribute's rules. {@code drawn} counts the rules that it shows. */
    public record Tree(String attribute, String description, List<Branch> roots, int drawn, int rules) {}

    /**
     * A rule and its exceptions.
     *
     * @param value a number that is the same for rules with the same conclusion
     * @param all how many exceptions it has, shown or not
     */
    public record Branch(QuotedRule rule, int value, List<Branch> exceptions, int all) {}

    private record Unfinished(List<Rule> exceptions, Branch branch) {}

    private DecisionTrees() {}

    /** The trees for a run that has a merged policy. Those with exceptions come first. */
    public static Forest of(CheckResult result) {
        MergedRules merged = requireNonNull(result.merged());
        BitSet concluded = new BitSet();
        BitSet narrowed = new BitSet();
        for (Rule rule : merged.rules()) {
            concluded.set(decisionOf(rule));
        }
        for (MergeResult.Narrowing narrowing : result.givingWay()) {
            narrowed.set(decisionOf(narrowing.before()));
        }
        narrowed.and(concluded);
        Map<Integer, List<Rule>> shown = new LinkedHashMap<>();
        for (BitSet decisions : List.of(narrowed, concluded)) {
            for (int at = decisions.nextSetBit(0);
                    at >= 0 && shown.size() < MOST_DECISIONS;
                    at = decisions.nextSetBit(at + 1)) {
                shown.putIfAbsent(at, new ArrayList<>());
            }
        }
        for (Rule rule : result.policy().unsplitRules()) {
            List<Rule> rules = shown.get(decisionOf(rule));
            if (rules != null) {
                rules.add(rule);
            }
        }
        DecisionTrees trees = new DecisionTrees();
        for (MergeResult.Narrowing narrowing : result.givingWay()) {
            if (shown.containsKey(decisionOf(narrowing.before()))) {
                trees.add(narrowing);
            }
        }
        List<Tree> drawn = new ArrayList<>();
        for (List<Rule> rules : shown.values()) {
            drawn.add(trees.tree(rules));
        }
        return new Forest(drawn, concluded.cardinality());
    }

    private void add(MergeResult.Narrowing narrowing) {
        exceptions.merge(
                narrowing.before().key(),
                narrowing.by(),
                (some, more) -> Stream.concat(some.stream(), more.stream()).toList());
        Set<Rule.Key> keys =
                exceptionsByDecision.computeIfAbsent(decisionOf(narrowing.before()), unused -> new HashSet<>());
        for (Rule exception : narrowing.by()) {
            keys.add(exception.key());
        }
    }

    private static int decisionOf(Rule rule) {
        return rule.then().attribute().declared().index();
    }

    private Tree tree(List<Rule> rules) {
        Attribute attribute = rules.get(0).then().attribute();
        placed.clear();
        valueNumbers.clear();
        List<Branch> roots = forest(rules);
        return new Tree(
                attribute.name(),
                attribute.description(),
                roots,
                placed.size() < MOST_RULES ? rules.size() : placed.size(),
                rules.size());
    }

    /** Adds rules level by level, so that a tree which is too large loses its deepest exceptions first. */
    private List<Branch> forest(List<Rule> rules) {
        Set<Rule.Key> areExceptions = exceptionsByDecision.getOrDefault(decisionOf(rules.get(0)), Set.of());
        List<Branch> roots = new ArrayList<>();
        Deque<Unfinished> open = new ArrayDeque<>();
        // The second pass places the rules that only yield to each other.
        for (boolean onlyRoots : List.of(true, false)) {
            for (int i = 0; i < rules.size() && placed.size() < MOST_RULES; i++) {
                Rule.Key key = rules.get(i).key();
                if (!placed.contains(key) && !(onlyRoots && areExceptions.contains(key))) {
                    roots.add(place(rules.get(i), open));
                    grow(open);
                }
            }
        }
        return roots;
    }

    private void grow(Deque<Unfinished> open) {
        int budget = 2 * MOST_RULES;
        while (!open.isEmpty()) {
            Unfinished next = open.remove();
            List<Rule> below = next.exceptions();
            for (int i = 0; i < below.size() && placed.size() < MOST_RULES && budget-- > 0; i++) {
                next.branch().exceptions().add(place(below.get(i), open));
            }
        }
    }

    /** An exception to several rules is drawn beside each, but its own exceptions only once. */
    private Branch place(Rule rule, Deque<Unfinished> open) {
        List<Rule> below = Rule.whole(exceptions.getOrDefault(rule.key(), List.of()));
        Branch branch = new Branch(rule.quoted(), valueNumberOf(rule.then()), new ArrayList<>(), below.size());
        if (placed.add(rule.key())) {
            open.add(new Unfinished(below, branch));
        }
        return branch;
    }

    private int valueNumberOf(Condition conclusion) {
        return conclusion.attribute().isListed() && !conclusion.attribute().isMember()
                ? conclusion.value()
                : valueNumbers.computeIfAbsent(conclusion, unused -> valueNumbers.size());
    }
}
