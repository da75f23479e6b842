package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.merge.MergeResult.Kind;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The opposed rules of one stage that imply each other. One side must give way, or they conflict. */
final class Standoffs {
    private final MergeResult merge;
    private final IndexedRules rules;
    private final Implication implication;
    private final Map<Integer, Set<Integer>> rivals = new TreeMap<>();

    private final Set<Set<Rule.Key>> refused = new HashSet<>();

    Standoffs(MergeResult merge, Implication implication) {
        this.merge = merge;
        this.rules = merge.rules();
        this.implication = implication;
    }

    void add(int one, int other) {
        if (rules.get(one).isSplit() || rules.get(other).isSplit()) {
            refuseAlternatives(rules.get(one), rules.get(other));
            return;
        }
        rivals.computeIfAbsent(one, key -> new TreeSet<>()).add(other);
        rivals.computeIfAbsent(other, key -> new TreeSet<>()).add(one);
    }

    /** Neither yields, or both do. Each pair of rules is reported once, at alternatives that imply each other. */
    private void refuseAlternatives(Rule one, Rule other) {
        if (implication.holds(one, other)
                && implication.holds(other, one)
                && refused.add(Set.of(one.key(), other.key()))) {
            merge.conflicts.add(conflict(one, List.of(other)));
        }
    }

    /** Rules in conflict are dropped too, or they would cause further conflicts downstream. */
    void settle() {
        if (rivals.isEmpty()) {
            return;
        }
        Set<Integer> losers = losers();
        Set<Integer> named = new TreeSet<>();
        rivals.forEach((rule, others) -> {
            int[] standing = others.stream()
                    .filter(other -> !losers.contains(other))
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (!losers.contains(rule) && standing.length > 0 && named.add(rule)) {
                Arrays.stream(standing).forEach(named::add);
                merge.conflicts.add(conflict(rules.get(rule), rules.get(standing)));
            }
        });
        for (int loser : losers) {
            List<Rule> winners = requireNonNull(rivals.get(loser)).stream()
                    .filter(other -> givesWay(loser, other))
                    .map(rules::get)
                    .toList();
            winners.forEach(winner -> merge.useYield(rules.get(loser), winner));
            merge.giveWay(loser, winners);
        }
        named.forEach(rules::drop);
    }

    /** The rules that give way, in the end, to one that does not. Giving way in a circle would leave no rule at all. */
    private Set<Integer> losers() {
        Deque<Integer> open = new ArrayDeque<>();
        rivals.forEach((rule, others) -> {
            if (others.stream().noneMatch(other -> givesWay(rule, other))) {
                open.add(rule);
            }
        });
        Set<Integer> losers = new TreeSet<>();
        while (!open.isEmpty()) {
            int winner = open.remove();
            for (int other : requireNonNull(rivals.get(winner))) {
                if (givesWay(other, winner) && losers.add(other)) {
                    open.add(other);
                }
            }
        }
        return losers;
    }

    private boolean givesWay(int rule, int other) {
        return rules.get(rule).header().aloneYieldsTo(rules.get(other).header());
    }

    private static boolean yields(Rule rule, Rule other) {
        return rule.header().yieldTo(other.header()) != null;
    }

    private Conflict conflict(Rule rule, List<Rule> others) {
        Set<Rule> chain = new LinkedHashSet<>(implication.chain(rule, others.get(0)));
        chain.addAll(implication.chain(others.get(0), rule));
        Kind kind = others.stream().anyMatch(other -> yields(rule, other)) ? Kind.ALL_YIELD : Kind.STANDOFF;
        return new Conflict(kind, rule, others, List.copyOf(chain));
    }
}
