package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.Implication;
import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.merge.MergeResult.Kind;
import dev.commonground.policy.Rule;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The opposed rules of one stage that imply each other. One side must give way, or they conflict. */
final class EquallySpecificRules {
    /** If several rules have the same rivals, and more than this many, they are reported as one conflict. */
    private static final int MOST_REPEATED = 20;

    private final MergeState merge;
    private final DraftRules rules;
    private final Implication implication;
    private final Map<Integer, IntList> rivals = new TreeMap<>();
    private final BitSet judged = new BitSet();

    private final Set<Set<Rule.Key>> refused = new HashSet<>();

    EquallySpecificRules(MergeState merge, Implication implication) {
        this.merge = merge;
        this.rules = merge.rules;
        this.implication = implication;
    }

    void add(int one, int other) {
        if (rules.get(one).isSplit() || rules.get(other).isSplit()) {
            refuseAlternatives(rules.get(one), rules.get(other));
            return;
        }
        judged.set(one);
        if (!judged.get(other)) {
            rivals.computeIfAbsent(one, key -> new IntList()).add(other);
            rivals.computeIfAbsent(other, key -> new IntList()).add(one);
        }
    }

    /** For rules with alternatives of which neither or both yield. Each pair is reported once, at alternatives that imply each other. */
    private void refuseAlternatives(Rule one, Rule other) {
        if (implication.holds(one, other)
                && implication.holds(other, one)
                && refused.add(Set.of(one.key(), other.key()))) {
            merge.conflicts.add(conflict(one, List.of(other), List.of()));
        }
    }

    /** Rules in conflict are dropped too, or they would cause further conflicts downstream. */
    void settle() {
        if (rivals.isEmpty()) {
            return;
        }
        Set<Integer> losers = losers();
        BitSet named = new BitSet();
        Map<IntBuffer, List<Rule>> alikeByRivals = new HashMap<>();
        rivals.forEach((rule, others) -> {
            int[] standing = losers.contains(rule) || named.get(rule)
                    ? new int[0]
                    : Arrays.stream(others.toSortedArray())
                            .filter(other -> !losers.contains(other))
                            .toArray();
            if (standing.length > 0) {
                named.set(rule);
                Arrays.stream(standing).forEach(named::set);
                List<Rule> alike = new ArrayList<>(0);
                List<Rule> earlier = standing.length > MOST_REPEATED
                        ? alikeByRivals.putIfAbsent(IntBuffer.wrap(standing), alike)
                        : null;
                if (earlier != null) {
                    earlier.add(rules.get(rule));
                } else {
                    merge.conflicts.add(conflict(rules.get(rule), rules.get(standing), alike));
                }
            }
        });
        for (int loser : losers) {
            List<Rule> winners = Arrays.stream(requireNonNull(rivals.get(loser)).toSortedArray())
                    .filter(other -> givesWay(loser, other))
                    .mapToObj(rules::get)
                    .toList();
            winners.forEach(winner -> merge.useYield(rules.get(loser), winner));
            merge.giveWay(loser, winners);
        }
        named.stream().forEach(rules::drop);
    }

    /** The rules that yield, directly or through others, to one that does not yield. Rules that yield in a circle are no losers. */
    private Set<Integer> losers() {
        Deque<Integer> open = new ArrayDeque<>();
        rivals.forEach((rule, others) -> {
            if (Arrays.stream(others.toArray()).noneMatch(other -> givesWay(rule, other))) {
                open.add(rule);
            }
        });
        Set<Integer> losers = new TreeSet<>();
        while (!open.isEmpty()) {
            int winner = open.remove();
            for (int other : requireNonNull(rivals.get(winner)).toArray()) {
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

    private Conflict conflict(Rule rule, List<Rule> others, List<Rule> alike) {
        Set<Rule> chain = new LinkedHashSet<>(implication.chain(rule, others.get(0)));
        chain.addAll(implication.chain(others.get(0), rule));
        Kind kind = others.stream().anyMatch(other -> yields(rule, other)) ? Kind.ALL_YIELD : Kind.STANDOFF;
        return new Conflict(kind, rule, others, List.copyOf(chain), others, alike);
    }
}
