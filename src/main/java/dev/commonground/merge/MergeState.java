package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.search.AtomGraph;
import dev.commonground.logic.search.MergeStages;
import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.merge.MergeResult.Feature;
import dev.commonground.merge.MergeResult.Narrowing;
import dev.commonground.merge.MergeResult.Redundancy;
import dev.commonground.merge.MergeResult.Unsupported;
import dev.commonground.merge.MergeResult.Violation;
import dev.commonground.policy.DocumentRules;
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

/** The working state of one merge. The strategies change it, and {@link MergeResult} is what is left at the end. */
final class MergeState {
    /** A merged policy names only this many of the rules that outrank a dropped one, so that it stays linear. */
    private static final int MOST_OUTRANKING_NAMED = 10;

    final List<List<Rule>> cycles;
    final List<Conflict> conflicts = new ArrayList<>();
    final List<Redundancy> redundancies = new ArrayList<>();
    final List<Narrowing> narrowings = new ArrayList<>();
    final List<Narrowing> orderings = new ArrayList<>();
    final List<Violation> violations = new ArrayList<>();
    final List<Unsupported> unsupported = new ArrayList<>();
    final List<Dropped> dropped = new ArrayList<>();
    final List<Rule> undecided = new ArrayList<>();
    final Set<RuleHeader.Yield> usedYields = new HashSet<>();
    final BitSet contested = new BitSet();
    final BitSet redundant = new BitSet();
    final Strategy strategy;
    final WinningRegions regions;
    private final DocumentRules documents;
    DraftRules rules;
    MergeStages stages;
    WinnersByEntry winners;

    MergeState(Policy policy, Strategy strategy) {
        this.strategy = strategy;
        documents = policy.documents();
        rules = new DraftRules(policy.vocabulary(), policy.rules(), List.of());
        for (Table table : policy.tables()) {
            Barriers.raise(table, rules);
        }
        regions = strategy == Strategy.COMPLETE ? WinningRegions.of(rules) : WinningRegions.NONE;
        Rule tooLarge = regions.tooLarge();
        if (tooLarge != null) {
            unsupported.add(new Unsupported(tooLarge, Feature.REGION_TOO_LARGE));
        }
        winners = new WinnersByEntry(rules);
        AtomGraph atoms = new AtomGraph(rules);
        cycles = atoms.cycles();
        stages = new MergeStages(rules, atoms);
    }

    void replaceRules(List<Rule> sorted) {
        rules = new DraftRules(rules.vocabulary(), sorted, Lists.map(dropped, Dropped::rule));
        stages = new MergeStages(rules, new AtomGraph(rules));
        contested.set(0, rules.size());
        winners = new WinnersByEntry(rules);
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

    /** Drops a rule that is outranked wherever it applies. */
    void outrank(int number, int[] by) {
        dropWhole(
                number,
                MergedRules.Reason.OUTRANKED,
                rules.get(Arrays.copyOf(by, Math.min(by.length, MOST_OUTRANKING_NAMED))));
        orderings.add(new Narrowing(rules.get(number), List.of(), Lists.view(by.length, at -> rules.get(by[at]))));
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

    /** A copy of a rule with further entries, by which it gives way to these winners. */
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

    /** Removes the entries for winners that a later stage has dropped, and records which rules give way by {@code wins}. */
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
                orderings.add(new Narrowing(
                        rules.get(first), List.of(rules.get(first)), Lists.view(by.length, at -> rules.get(by[at]))));
            }
        }
        Comparator<Narrowing> byRule = Comparator.comparing(Narrowing::before, Rule.ORDER);
        narrowings.sort(byRule);
        orderings.sort(byRule);
    }

    void useYield(Rule rule, Rule other) {
        usedYields.add(requireNonNull(rule.header().yieldTo(other.header())));
    }

    boolean isRefused() {
        return !cycles.isEmpty()
                || !conflicts.isEmpty()
                || !unsupported.isEmpty()
                || redundancies.stream().anyMatch(Redundancy::refuses);
    }

    MergedRules merged() {
        List<Dropped> sorted = new ArrayList<>();
        for (Dropped one : dropped) {
            // A rule that is dropped as redundant still outranks others, but only within its winning region.
            List<Rule> written = one.reason() == MergedRules.Reason.REDUNDANT
                    ? regions.writtenOut(List.of(one.rule()), rules)
                    : List.of(one.rule());
            written.forEach(part -> sorted.add(new Dropped(part, one.reason(), one.by())));
        }
        sorted.sort(Comparator.comparing(Dropped::rule, Rule.ORDER));
        return new MergedRules(
                strategy, rules.vocabulary(), regions.writtenOut(rules.live(), rules), sorted, documents);
    }
}
