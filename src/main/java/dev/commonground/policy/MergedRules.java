package dev.commonground.policy;

import java.util.List;

/** The content of a merged policy file. */
public record MergedRules(Strategy strategy, Vocabulary vocabulary, List<Rule> rules, List<Dropped> dropped) {
    /** A rule that the merge left out, and the ids of the rules that take its place. */
    public record Dropped(Rule rule, Reason reason, List<String> by) {}

    /** Why a rule was left out. */
    public enum Reason {
        /** Other rules reach its conclusion wherever it does. */
        REDUNDANT,
        /** It yields to rules that leave nothing of it. */
        YIELDED
    }
}
