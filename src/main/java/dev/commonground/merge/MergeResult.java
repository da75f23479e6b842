package dev.commonground.merge;

import dev.commonground.collect.Edges;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.MergeStages;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.MergedRules.Dropped;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Strategy;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a strategy made of a policy, and what stood in its way. The checks put it into words, and nothing can change it. */
public final class MergeResult {
    /**
     * Rules that cannot be reconciled.
     *
     * @param chain the rules through which one side implies the other
     * @param toYieldTo for a covered rule, all the exceptions that it would have to yield to
     * @param alike further rules that conflict with the same others in the same way
     */
    public record Conflict(
            Kind kind, Rule rule, List<Rule> others, List<Rule> chain, List<Rule> toYieldTo, List<Rule> alike) {
        Conflict(Kind kind, Rule rule, List<Rule> others, List<Rule> chain) {
            this(kind, rule, others, chain, others, List.of());
        }
    }

    /** The kinds of conflict. */
    public enum Kind {
        /** The rule and the others imply each other, and none gives way. */
        STANDOFF,
        /** The rule and the others imply each other, and each gives way to another. */
        ALL_YIELD,
        /** The rule is an exception to the other, which is final. */
        FINAL,
        /** The rule comes before the other, which is final, by the {@code wins} of their attribute. */
        OUTRANKS_FINAL,
        /** The others are exceptions that leave nothing of the rule. */
        COVERED,
        /** Under {@code classic}: no single added condition reconciles the rule with its exception. */
        NO_NARROWING
    }

    /** A rule whose conclusion other rules reach wherever it fires. */
    public record Redundancy(Rule rule, List<Rule> by, RedundancyKind kind) {
        public boolean refuses() {
            return kind == RedundancyKind.REFUSED;
        }
    }

    /** The kinds of redundancy. */
    public enum RedundancyKind {
        /** {@code classic} cannot go on with it. */
        REFUSED,
        /** Each exception of the other rules is one of the rule's own. */
        EVIDENT,
        /** Some exception of theirs is one of the rule's own only where the rule's {@code when} holds. */
        CONDITIONAL
    }

    /** A rule before and after it gave way to others. {@code after} has its alternatives with their entries, and is empty if it was dropped. */
    public record Narrowing(Rule before, List<Rule> after, List<Rule> by) {}

    /** A postulate that the result fails at this rule. For P6, it has the condition that the rule does not need. */
    public record Violation(
            Postulate postulate, Rule rule, @Nullable Condition needless) {}

    /** Input that the strategy cannot take. */
    public record Unsupported(Rule rule, Feature feature) {}

    /** What it cannot take; the first three are about {@code classic}. */
    public enum Feature {
        YIELDS_TO,
        WINS,
        TOO_MANY_CLAUSES,
        TOO_MANY_ENTRIES,
        REGION_TOO_LARGE
    }

    /** The limit on the entries that {@code yieldsTo} adds. */
    public static final int MOST_YIELDS = 1_000_000;

    public static final int MOST_YIELDS_PER_RULE = 20;

    private final MergeState state;

    private MergeResult(MergeState state) {
        this.state = state;
    }

    public static MergeResult of(Policy policy, Strategy strategy, int solverBudget) {
        MergeState state = new MergeState(policy, strategy);
        if (state.cycles.isEmpty() && strategy == Strategy.COMPLETE) {
            new CompleteStrategy(state, solverBudget).run();
        } else if (state.cycles.isEmpty()) {
            new ClassicStrategy(policy, state).run();
        }
        return new MergeResult(state);
    }

    public boolean isRefused() {
        return state.isRefused();
    }

    public MergedRules merged() {
        return state.merged();
    }

    public Strategy strategy() {
        return state.strategy;
    }

    public IndexedRules rules() {
        return state.rules;
    }

    public MergeStages stages() {
        return state.stages;
    }

    public List<List<Rule>> cycles() {
        return Collections.unmodifiableList(state.cycles);
    }

    public List<Conflict> conflicts() {
        return Collections.unmodifiableList(state.conflicts);
    }

    public List<Redundancy> redundancies() {
        return Collections.unmodifiableList(state.redundancies);
    }

    public List<Narrowing> narrowings() {
        return Collections.unmodifiableList(state.narrowings);
    }

    /** The rules that give way by {@code wins}. A winner is listed once for each of its alternatives that counts. */
    public List<Narrowing> orderings() {
        return Collections.unmodifiableList(state.orderings);
    }

    public List<Violation> violations() {
        return Collections.unmodifiableList(state.violations);
    }

    public List<Unsupported> unsupported() {
        return Collections.unmodifiableList(state.unsupported);
    }

    /** The rules of which the solver could not tell whether their exceptions leave anything. */
    public List<Rule> undecided() {
        return Collections.unmodifiableList(state.undecided);
    }

    public boolean isUsed(RuleHeader.Yield entry) {
        return state.usedYields.contains(entry);
    }

    /** Whether a rule has an opposed rule that the merge may not have kept apart from it. */
    public boolean isContested(int rule) {
        return state.contested.get(rule);
    }

    /** Whether a rule still has its effect: it is in the merged policy, or others do its work. */
    public boolean isInForce(int rule) {
        return state.rules.isLive(rule) || state.redundant.get(rule);
    }

    /** For each rule, the rule behind each of its entries that is no barrier. A rule that gave way altogether lists itself. */
    public Edges exceptions() {
        return state.winners;
    }

    /** How many conclusions of the teams' rules are left out. */
    public int droppedCount() {
        return Rule.whole(state.dropped.stream().map(Dropped::rule).toList()).size();
    }
}
