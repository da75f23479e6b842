package dev.commonground.merge;

import dev.commonground.collect.Edges;
import dev.commonground.logic.search.IndexedRules;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** For each rule, the rule behind each of its entries that is no barrier: first its own, then those that follow from {@code wins}. */
final class Winners implements Edges {
    private static final int[] NONE = {};

    private final int[][] own;
    private final int[][] outranking;

    Winners(IndexedRules rules) {
        own = new int[rules.size()][];
        outranking = new int[rules.size()][];
        Arrays.fill(own, NONE);
        Arrays.fill(outranking, NONE);
        for (int rule = 0; rule < rules.size() && rules.get(rule).isAbsence(); rule++) {
            own[rule] =
                    rules.byAtom().all(rules.get(rule).then().attribute().is(1).atom());
        }
    }

    void set(int rule, int[] ownWinners, int[] byOrder) {
        own[rule] = ownWinners;
        outranking[rule] = byOrder;
    }

    int[] outranking(int rule) {
        return outranking[rule];
    }

    /** Says whether any was removed. */
    boolean retainOutranking(int rule, IntPredicate wanted) {
        boolean keepsAll =
                outranking[rule].length == 0 || Arrays.stream(outranking[rule]).allMatch(wanted);
        outranking[rule] = keepsAll
                ? outranking[rule]
                : Arrays.stream(outranking[rule]).filter(wanted).toArray();
        return !keepsAll;
    }

    @Override
    public int count() {
        return own.length;
    }

    @Override
    public int size(int rule) {
        return own[rule].length + outranking[rule].length;
    }

    @Override
    public int get(int rule, int position) {
        return position < own[rule].length ? own[rule][position] : outranking[rule][position - own[rule].length];
    }
}
