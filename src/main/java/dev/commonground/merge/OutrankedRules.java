package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.collect.StrongComponents;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Drops the rules that are outranked, or yield, wherever they apply. A dropped rule narrows no other, so each rule is decided after the
 * rules that it gives way to.
 */
final class OutrankedRules {
    private final MergeState merge;
    private final DraftRules rules;
    private final SituationSearch situations;

    /** The rules that are still to be decided, under the number of each of their alternatives. */
    private final Map<Integer, List<RuleWinners>> open = new HashMap<>();

    /** A rule, and those of its winners that are still to be looked at. */
    private record Visit(List<RuleWinners> alternatives, IntList winners) {}

    OutrankedRules(MergeState merge, SituationSearch situations) {
        this.merge = merge;
        this.rules = merge.rules;
        this.situations = situations;
    }

    /** Takes the winners of each alternative of each rule. Returns the rules that it has kept because they form a ring. */
    BitSet drop(List<List<RuleWinners>> judged) {
        for (List<RuleWinners> alternatives : judged) {
            for (RuleWinners one : alternatives) {
                if (one.isRanked() || one.yieldsToEqual || mayVanishFromItsRank(rules.get(one.rule))) {
                    alternatives.forEach(each -> open.put(each.rule, alternatives));
                    break;
                }
            }
        }
        BitSet inARing = rings(judged);
        inARing.stream().forEach(open::remove);
        for (int i = 0; !open.isEmpty(); i++) {
            if (open.containsKey(judged.get(i).get(0).rule)) {
                decideFrom(judged.get(i));
            }
        }
        return inARing;
    }

    /** The rules that leave nothing of each other, through yields against the order. Dropping one would save the next, and so pick a winner by id. */
    private BitSet rings(List<List<RuleWinners>> judged) {
        BitSet inARing = new BitSet();
        if (open.values().stream().flatMap(List::stream).allMatch(each -> each.yieldedRank.isEmpty())) {
            return inARing;
        }
        List<List<RuleWinners>> vanishing = judged.stream()
                .filter(alternatives ->
                        open.containsKey(alternatives.get(0).rule) && vanishes(alternatives, winner -> true))
                .toList();
        Map<Integer, Integer> nodeOf = new HashMap<>();
        for (int node = 0; node < vanishing.size(); node++) {
            for (RuleWinners each : vanishing.get(node)) {
                nodeOf.put(each.rule, node);
            }
        }
        IntList from = new IntList();
        IntList to = new IntList();
        nodeOf.forEach((rule, node) -> vanishing.get(node).stream()
                .filter(each -> each.rule == rule)
                .flatMapToInt(RuleWinners::winners)
                .filter(nodeOf::containsKey)
                .forEach(winner -> {
                    from.add(node);
                    to.add(requireNonNull(nodeOf.get(winner)));
                }));
        StrongComponents components = new StrongComponents(new IntBuckets(vanishing.size(), from, to));
        IntUnaryOperator componentOf = rule -> nodeOf.containsKey(rule) ? components.of(nodeOf.get(rule)) : -1;
        BitSet byYielding = new BitSet();
        for (List<RuleWinners> alternatives : vanishing) {
            int component = componentOf.applyAsInt(alternatives.get(0).rule);
            if (alternatives.stream()
                    .flatMapToInt(each -> Arrays.stream(each.yieldedRank.toArray()))
                    .anyMatch(winner -> componentOf.applyAsInt(winner) == component)) {
                byYielding.set(component);
            }
        }
        for (List<RuleWinners> alternatives : vanishing) {
            int component = componentOf.applyAsInt(alternatives.get(0).rule);
            if (byYielding.get(component)
                    && !vanishes(alternatives, winner -> componentOf.applyAsInt(winner) != component)) {
                alternatives.forEach(each -> inARing.set(each.rule));
            }
        }
        return inARing;
    }

    private boolean vanishes(List<RuleWinners> alternatives, IntPredicate counts) {
        return stands(
                        alternatives,
                        each -> each.winners()
                                .filter(rules::isLive)
                                .filter(counts)
                                .toArray(),
                        true)
                == SearchAnswer.Status.NONE;
    }

    private static boolean mayVanishFromItsRank(Rule rule) {
        return Precedence.concerns(rule) && !rule.header().yields().isEmpty();
    }

    /**
     * Decides a rule's winners and then the rule. It is not recursive, since under {@code wins: last} each rule of a long list may wait for
     * the next.
     */
    private void decideFrom(List<RuleWinners> start) {
        Deque<Visit> path = new ArrayDeque<>(List.of(visit(start)));
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.winners().isEmpty()) {
                decide(path.pop().alternatives());
                continue;
            }
            List<RuleWinners> winner = open.get(visit.winners().pop());
            if (winner != null) {
                path.push(visit(winner));
            }
        }
    }

    private Visit visit(List<RuleWinners> alternatives) {
        alternatives.forEach(each -> open.remove(each.rule));
        return new Visit(
                alternatives,
                IntList.of(alternatives.stream()
                        .flatMapToInt(RuleWinners::winners)
                        .filter(open::containsKey)
                        .toArray()));
    }

    private void decide(List<RuleWinners> alternatives) {
        Rule rule = rules.get(alternatives.get(0).rule);
        if (!rules.isLive(alternatives.get(0).rule)) {
            return;
        }
        alternatives.forEach(each -> each.retain(rules::isLive));
        // An exception to a final rule is a conflict, and must not make it vanish.
        SearchAnswer.Status stands = stands(
                alternatives,
                each -> rule.isFinal() ? each.outranking : each.winners().toArray(),
                true);
        if (stands == SearchAnswer.Status.UNDECIDED) {
            merge.undecided.add(rule);
        }
        if (stands != SearchAnswer.Status.NONE) {
            return;
        }
        if (!rule.isFinal() && isInConflict(rule, alternatives)) {
            return;
        }
        int[] winners = alternatives.stream()
                .flatMapToInt(each -> IntStream.concat(
                        Arrays.stream(each.cutBy), rule.isFinal() ? Arrays.stream(each.outranking) : each.winners()))
                .sorted()
                .distinct()
                .toArray();
        for (RuleWinners each : alternatives) {
            Stream.of(each.allYieldedTo(), each.exceptions)
                    .flatMap(some -> rules.get(some.toArray()).stream())
                    .filter(other -> rule.header().yieldTo(other.header()) != null)
                    .forEach(other -> merge.useYield(rule, other));
        }
        if (alternatives.stream().anyMatch(RuleWinners::isRanked)) {
            merge.outrank(alternatives.get(0).rule, alternatives.size() == 1 ? coverFirst(rule, winners) : winners);
        } else {
            merge.giveWay(alternatives.get(0).rule, rules.get(winners));
        }
    }

    /** For a rule of which nothing is left: whether exceptions that it does not yield to are the cause. */
    private boolean isInConflict(Rule rule, List<RuleWinners> alternatives) {
        boolean yieldsToAll = alternatives.stream()
                .flatMap(each -> rules.get(each.exceptions.toArray()).stream())
                .allMatch(other -> rule.header().yieldTo(other.header()) != null);
        return !yieldsToAll
                && (alternatives.stream().noneMatch(each -> each.isRanked() || each.yieldsToEqual)
                        || stands(alternatives, each -> each.exceptions.toArray(), false) == SearchAnswer.Status.NONE);
    }

    /** Whether anything is left of a rule after these winners. Barriers do not count, since they are no winners that a finding could name. */
    private SearchAnswer.Status stands(
            List<RuleWinners> alternatives, Function<RuleWinners, int[]> winners, boolean withinItsRegion) {
        return situations.canStand(Lists.map(
                alternatives,
                each -> merge.outrankedBy(
                        rules.get(each.rule).withUnless(withinItsRegion ? merge.cutEntries(each.rule) : List.of()),
                        winners.apply(each))));
    }

    /** The first winner that covers the whole rule by itself, or else all the winners. */
    private int[] coverFirst(Rule rule, int[] winners) {
        for (int winner : winners) {
            if (merge.entriesFor(rule, winner).stream()
                    .anyMatch(entry -> rule.when().ensures(entry.when()))) {
                return new int[] {winner};
            }
        }
        return winners;
    }
}
