package dev.commonground.policy;

import dev.commonground.collect.Lists;
import java.util.List;
import java.util.stream.Stream;

/** What a merge has made, as the logic sees it. Its rules lack the entries that follow from {@code wins}. Immutable. */
public record MergedRules(
        Strategy strategy, Vocabulary vocabulary, List<Rule> rules, List<Dropped> dropped, DocumentRules documents) {

    public MergedRules {
        rules = List.copyOf(rules);
        dropped = List.copyOf(dropped);
    }

    /** The rules that can outrank others by {@code wins}: the kept ones, and then those dropped as redundant. */
    public List<Rule> inForce() {
        return Stream.concat(
                        rules.stream(),
                        dropped.stream()
                                .filter(entry -> entry.reason() == Reason.REDUNDANT)
                                .map(Dropped::rule))
                .toList();
    }

    public List<Rule> droppedRules() {
        return Lists.map(dropped, Dropped::rule);
    }

    /** A rule that the merge left out, and the ids of the rules that take its place. */
    public record Dropped(Rule rule, Reason reason, List<String> by) {}

    /** Why a rule was left out. */
    public enum Reason {
        /** Other rules reach its conclusion wherever it does. */
        REDUNDANT,
        /** It yields to rules that leave nothing of it. */
        YIELDED,
        /** The rules that come before it by {@code wins} leave nothing of it. */
        OUTRANKED
    }
}
