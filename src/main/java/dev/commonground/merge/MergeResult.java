package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Edges;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.search.AtomGraph;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.MergeStages;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.MergedRules.Dropped;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a strategy made of a policy, and what stood in its way. The checks put it into words. */
public final class MergeResult {
    /**
     * Rules that cannot be reconciled.
     *
     * @param chain the rules through which one side implies the other
     * @param toYieldTo for a covered rule, the exceptions that it would have to yield to, needed for the cover or not
     * @param alike further rules in the same standoff with the others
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
        /** Some exception of theirs is one of its own only together with its {@code when}. */
        CONDITIONAL
    }

    /** A rule that gives way to others, and what is left of it, with its own entries: nothing, if it was dropped. */
    public record Narrowing(Rule before, List<Rule> after, List<Rule> by) {}

    /** A postulate that the result does not meet, at this rule; for P6, with the condition it can do without. */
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

    /** A merged policy names only this many of the rules that outrank a dropped one, so that it stays linear. */
    private static final int MOST_OUTRANKING_NAMED = 10;

    /** The limit on the entries that {@code yieldsTo} adds. */
    public static final int MOST_YIELDS = 1_000_000;

    public static final int MOST_YIELDS_PER_RULE = 20;

    final List<List<Rule>> cycles = new ArrayList<>();
    final List<Conflict> conflicts = new ArrayList<>();
    final List<Redundancy> redundancies = new ArrayList<>();
    final List<Narrowing> narrowings = new ArrayList<>();
    final List<Violation> violations = new ArrayList<>();
    final List<Unsupported> unsupported = new ArrayList<>();
    final List<Dropped> dropped = new ArrayList<>();
    final List<Rule> undecided = new ArrayList<>();
    final Set<RuleHeader.Yield> usedYields = new HashSet<>();
    final BitSet contested = new BitSet();
    final BitSet redundant = new BitSet();
    private final List<Narrowing> orderings = new ArrayList<>();
    final WinningRegions regions;
    private Winners winners;
    private Opponents opponents;

    private final Strategy strategy;
    private IndexedRules rules;
    private MergeStages stages;

    private MergeResult(Policy policy, Strategy strategy) {
        this.strategy = strategy;
        rules = new IndexedRules(policy.vocabulary(), policy.rules());
        for (Table table : policy.tables()) {
            Barriers.raise(table, rules);
        }

        regions = strategy == Strategy.COMPLETE ? WinningRegions.of(rules) : WinningRegions.NONE;
        Rule tooLarge = regions.tooLarge();
        if (tooLarge != null) {
            unsupported.add(new Unsupported(tooLarge, Feature.REGION_TOO_LARGE));
        }
        winners = new Winners(rules);
        opponents = new Opponents(rules);

        AtomGraph atoms = new AtomGraph(rules);
        cycles.addAll(atoms.cycles());
        stages = new MergeStages(rules, atoms);
    }

    public static MergeResult of(Policy policy, Strategy strategy, int solverBudget) {
        MergeResult merge = new MergeResult(policy, strategy);
        if (merge.cycles.isEmpty() && strategy == Strategy.COMPLETE) {
            new CompleteStrategy(merge, solverBudget).run();
        } else if (merge.cycles.isEmpty()) {
            new ClassicStrategy(policy, merge).run();
        }
        return merge;
    }

    void replaceRules(List<Rule> sorted) {
        rules = new IndexedRules(rules.vocabulary(), sorted, Lists.map(dropped, Dropped::rule));
        stages = new MergeStages(rules, new AtomGraph(rules));
        contested.set(0, rules.size());
        winners = new Winners(rules);
        opponents = new Opponents(rules);
    }

    void drop(Rule rule, MergedRules.Reason reason, List<Rule> by) {
        dropped.add(
                new Dropped(rule, reason, by.stream().map(Rule::id).distinct().toList()));
    }

    /** Drops a rule that yields to rules which leave nothing of it. */
    void giveWay(int number, List<Rule> by) {
        dropWhole(number, MergedRules.Reason.YIELDED, by);
        narrowings.add(new Narrowing(rules.get(number), List.of(), Rule.whole(by)));
    }

    /** Drops a rule of which those that outrank it leave nothing. */
    void outrank(int number, int[] by) {
        dropWhole(
                number,
                MergedRules.Reason.OUTRANKED,
                rules.get(Arrays.copyOf(by, Math.min(by.length, MOST_OUTRANKING_NAMED))));
        orderings.add(new Narrowing(rules.get(number), List.of(), rules.view(by)));
    }

    private void dropWhole(int number, MergedRules.Reason reason, List<Rule> by) {
        for (int alternative : rules.alternativesOf(number)) {
            rules.narrow(alternative, List.of());
            rules.drop(alternative);
            drop(rules.get(alternative), reason, by);
            winners.setOwn(alternative, new int[] {alternative});
            winners.setOutranking(alternative, new int[0], new int[0]);
        }
    }

    void narrow(int number, UnlessEntries own, int[] outranking) {
        Rule rule = rules.get(number);
        List<Rule.Unless> first = new ArrayList<>(rule.barriers());
        first.addAll(cutEntries(number));
        rules.narrow(
                number,
                first.isEmpty()
                        ? own.unless()
                        : Stream.concat(first.stream(), own.unless().stream()).toList());
        IntList ownWinners = IntList.of(regions.cutBy(number));
        ownWinners.addAll(own.rules());
        winners.setOwn(number, ownWinners.toArray());
        setOutranking(number, outranking);
    }

    /** The entries that keep a rule within its winning region. */
    List<Rule.Unless> cutEntries(int number) {
        return Arrays.stream(regions.cutBy(number))
                .mapToObj(winner -> rules.wholeEntries().get(winner))
                .toList();
    }

    private void setOutranking(int number, int[] outranking) {
        Rule rule = RankedEntries.without(rules.get(number));
        rules.narrow(number, outrankedBy(rule, outranking).unless());
        int[] perEntry = !regions.anyHasARegion(outranking)
                ? outranking
                : Arrays.stream(outranking)
                        .flatMap(winner -> entriesFor(rule, winner).stream().mapToInt(entry -> winner))
                        .toArray();
        winners.setOutranking(number, outranking, perEntry);
    }

    /** The conditions under which a rule gives way to a winner. */
    List<Rule.Unless> entriesFor(Rule loser, int winner) {
        List<Rule.Unless> ofRegion = regions.entries(loser, winner, rules);
        return ofRegion != null ? ofRegion : List.of(rules.wholeEntries().get(winner));
    }

    /** A rule with the further entries by which it gives way to these. */
    Rule outrankedBy(Rule rule, int[] outranking) {
        if (regions.anyHasARegion(outranking)) {
            List<Rule.Unless> entries = Arrays.stream(outranking)
                    .mapToObj(winner -> entriesFor(rule, winner))
                    .flatMap(List::stream)
                    .toList();
            return rule.withUnless(new RankedEntries(
                    rule.unless(), () -> IntStream.range(0, entries.size()).toArray(), entries));
        }
        return outranking.length == 0
                ? rule
                : rule.withUnless(new RankedEntries(rule.unless(), () -> outranking, rules.wholeEntries()));
    }

    /** A rule that was dropped outranks nothing, even if that was found out only in a later stage. */
    void finishNarrowing() {
        for (int first = 0;
                first < rules.size();
                first += rules.get(first).header().form().alternatives()) {
            int[] alternatives = rules.alternativesOf(first);
            for (int number : alternatives) {
                int[] outranking = winners.outranking(number);
                if (outranking.length > 0 && !Arrays.stream(outranking).allMatch(rules::isLive)) {
                    setOutranking(
                            number,
                            Arrays.stream(outranking).filter(rules::isLive).toArray());
                }
            }
            boolean isCut = rules.isLive(first) && regions.anyHasARegion(alternatives);
            int[] by = alternatives.length == 1 && !isCut
                    ? winners.outranking(first)
                    : Arrays.stream(alternatives)
                            .flatMap(number -> IntStream.concat(
                                    Arrays.stream(winners.outranking(number)),
                                    isCut ? Arrays.stream(regions.cutBy(number)) : IntStream.empty()))
                            .sorted()
                            .distinct()
                            .toArray();
            if (by.length > 0) {
                orderings.add(new Narrowing(rules.get(first), List.of(rules.get(first)), rules.view(by)));
            }
        }
        Comparator<Narrowing> byRule = Comparator.comparing(Narrowing::before, Rule.ORDER);
        narrowings.sort(byRule);
        orderings.sort(byRule);
    }

    void useYield(Rule rule, Rule other) {
        usedYields.add(requireNonNull(rule.header().yieldTo(other.header())));
    }

    public boolean isRefused() {
        return !cycles.isEmpty()
                || !conflicts.isEmpty()
                || !unsupported.isEmpty()
                || redundancies.stream().anyMatch(Redundancy::refuses);
    }

    public MergedRules merged() {
        List<Dropped> sorted = new ArrayList<>();
        for (Dropped one : dropped) {
            // One that is dropped as redundant still outranks others.
            List<Rule> written = one.reason() == MergedRules.Reason.REDUNDANT
                    ? regions.writtenOut(List.of(one.rule()), rules)
                    : List.of(one.rule());
            written.forEach(part -> sorted.add(new Dropped(part, one.reason(), one.by())));
        }
        sorted.sort(Comparator.comparing(Dropped::rule, Rule.ORDER));
        return new MergedRules(strategy, rules.vocabulary(), regions.writtenOut(rules.live(), rules), sorted);
    }

    public Strategy strategy() {
        return strategy;
    }

    public IndexedRules rules() {
        return rules;
    }

    public Opponents opponents() {
        return opponents;
    }

    public MergeStages stages() {
        return stages;
    }

    public List<List<Rule>> cycles() {
        return cycles;
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    public List<Redundancy> redundancies() {
        return redundancies;
    }

    public List<Narrowing> narrowings() {
        return narrowings;
    }

    /** The rules that give way by {@code wins}. A winner is listed once for each of its alternatives that counts. */
    public List<Narrowing> orderings() {
        return orderings;
    }

    public List<Violation> violations() {
        return violations;
    }

    public List<Unsupported> unsupported() {
        return unsupported;
    }

    /** The rules of which the solver could not tell whether their exceptions leave anything. */
    public List<Rule> undecided() {
        return undecided;
    }

    public boolean isUsed(RuleHeader.Yield entry) {
        return usedYields.contains(entry);
    }

    /** Whether a rule has an opposed rule that the merge may not have kept apart from it. */
    public boolean isContested(int rule) {
        return contested.get(rule);
    }

    /** Whether a rule still has its effect: it is in the merged policy, or others do its work. */
    public boolean isInForce(int rule) {
        return rules.isLive(rule) || redundant.get(rule);
    }

    /** For each rule, the rules to which it gives way. One that gave way altogether lists itself. */
    public Edges exceptions() {
        return winners;
    }

    /** How many conclusions of the teams' rules are left out. */
    public int droppedCount() {
        return Rule.whole(dropped.stream().map(Dropped::rule).toList()).size();
    }
}
