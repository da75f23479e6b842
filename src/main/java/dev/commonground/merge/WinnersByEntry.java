package dev.commonground.merge;

import dev.commonground.collect.Edges;
import dev.commonground.logic.search.IndexedRules;
import java.util.Arrays;

/** For each rule, the rule behind each of its entries that is no barrier: first its own, then those that follow from {@code wins}. */
final class WinnersByEntry implements Edges {
    private static final int[] NONE = {};

    private final int[][] own;
    private final int[][] outranking;

    /** The same, but a winner with a region comes once for each of its entries. */
    private final int[][] outrankingPerEntry;

    WinnersByEntry(IndexedRules rules) {
        outrankingPerEntry = new int[rules.size()][];
        Arrays.fill(outrankingPerEntry, NONE);
        own = new int[rules.size()][];
        outranking = new int[rules.size()][];
        Arrays.fill(own, NONE);
        Arrays.fill(outranking, NONE);
        for (int rule = 0; rule < rules.size() && rules.get(rule).isAbsence(); rule++) {
            own[rule] =
                    rules.byAtom().all(rules.get(rule).then().attribute().is(1).atom());
        }
    }

    void setOwn(int rule, int[] winners) {
        own[rule] = winners;
    }

    void setOutranking(int rule, int[] winners, int[] perEntry) {
        outranking[rule] = winners;
        outrankingPerEntry[rule] = perEntry;
    }

    int[] outranking(int rule) {
        return outranking[rule];
    }

    @Override
    public int count() {
        return own.length;
    }

    @Override
    public int size(int rule) {
        return own[rule].length + outrankingPerEntry[rule].length;
    }

    @Override
    public int get(int rule, int position) {
        return position < own[rule].length
                ? own[rule][position]
                : outrankingPerEntry[rule][position - own[rule].length];
    }
}
