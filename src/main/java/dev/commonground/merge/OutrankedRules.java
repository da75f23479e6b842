package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Mapped;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Drops the rules of which nothing is left by their owners' own order. Such a rule narrows nothing, so each is decided
 * after the rules to which it gives way.
 */
final class OutrankedRules {
    private final MergeResult merge;
    private final IndexedRules rules;
    private final SituationSearch situations;

    /** By each of its alternatives, a rule that has not been looked at. */
    private final Map<Integer, List<Judgement>> open = new HashMap<>();

    /** A rule, and those of its winners that are still to be looked at. */
    private record Visit(List<Judgement> alternatives, IntList winners) {}

    OutrankedRules(MergeResult merge, SituationSearch situations) {
        this.merge = merge;
        this.rules = merge.rules();
        this.situations = situations;
    }

    /** Takes each rule as the judgements of its alternatives. */
    void drop(List<List<Judgement>> judged) {
        for (List<Judgement> alternatives : judged) {
            for (Judgement one : alternatives) {
                if (one.isRanked() || one.yieldsToEqual || mayVanishFromItsRank(rules.get(one.rule))) {
                    alternatives.forEach(each -> open.put(each.rule, alternatives));
                    break;
                }
            }
        }
        for (int i = 0; !open.isEmpty(); i++) {
            if (open.containsKey(judged.get(i).get(0).rule)) {
                decideFrom(judged.get(i));
            }
        }
    }

    private static boolean mayVanishFromItsRank(Rule rule) {
        return Precedence.concerns(rule) && !rule.header().yields().isEmpty();
    }

    /** With a stack of its own: under {@code wins: last}, each rule of a long list may wait for the next. */
    private void decideFrom(List<Judgement> start) {
        Deque<Visit> path = new ArrayDeque<>(List.of(visit(start)));
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.winners().isEmpty()) {
                decide(path.pop().alternatives());
                continue;
            }
            List<Judgement> winner = open.get(visit.winners().pop());
            if (winner != null) {
                path.push(visit(winner));
            }
        }
    }

    private Visit visit(List<Judgement> alternatives) {
        alternatives.forEach(each -> open.remove(each.rule));
        return new Visit(
                alternatives,
                IntList.of(alternatives.stream()
                        .flatMapToInt(Judgement::winners)
                        .filter(open::containsKey)
                        .toArray()));
    }

    private void decide(List<Judgement> alternatives) {
        Rule rule = rules.get(alternatives.get(0).rule);
        if (!rules.isLive(alternatives.get(0).rule)) {
            return;
        }
        alternatives.forEach(each -> each.retain(rules::isLive));
        // An exception to a final rule is a conflict, and must not make it vanish.
        SearchAnswer.Status stands = stands(
                alternatives,
                each -> rule.isFinal() ? each.outranking : each.winners().toArray());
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
                .flatMapToInt(each -> rule.isFinal() ? Arrays.stream(each.outranking) : each.winners())
                .sorted()
                .distinct()
                .toArray();
        for (Judgement each : alternatives) {
            Stream.of(each.allYieldedTo(), each.exceptions)
                    .flatMap(some -> rules.get(some.toArray()).stream())
                    .filter(other -> rule.header().yieldTo(other.header()) != null)
                    .forEach(other -> merge.useYield(rule, other));
        }
        if (alternatives.stream().anyMatch(Judgement::isRanked)) {
            merge.outrank(alternatives.get(0).rule, alternatives.size() == 1 ? coverFirst(rule, winners) : winners);
        } else {
            merge.giveWay(alternatives.get(0).rule, rules.get(winners));
        }
    }

    /** For a rule of which nothing is left: whether that is the doing of exceptions that it has not agreed to. */
    private boolean isInConflict(Rule rule, List<Judgement> alternatives) {
        boolean yieldsToAll = alternatives.stream()
                .flatMap(each -> rules.get(each.exceptions.toArray()).stream())
                .allMatch(other -> rule.header().yieldTo(other.header()) != null);
        return !yieldsToAll
                && (alternatives.stream().noneMatch(each -> each.isRanked() || each.yieldsToEqual)
                        || stands(alternatives, each -> each.exceptions.toArray()) == SearchAnswer.Status.NONE);
    }

    /** A barrier is no rule that could be named as the winner, so it does not count here. */
    private SearchAnswer.Status stands(List<Judgement> alternatives, Function<Judgement, int[]> winners) {
        return situations.canStand(Mapped.list(
                alternatives,
                each -> merge.outrankedBy(rules.get(each.rule).withUnless(List.of()), winners.apply(each))));
    }

    /** Just one winner, if that leaves nothing by itself. */
    private int[] coverFirst(Rule rule, int[] winners) {
        for (int winner : winners) {
            if (rule.when().ensures(rules.get(winner).when())) {
                return new int[] {winner};
            }
        }
        return winners;
    }
}
