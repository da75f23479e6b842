package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.IndexedRules;
import java.util.HashMap;
import java.util.Map;

/**
 * The live rules that may contradict a rule. In a dense table, finding them is most of the work, so what the merge has
 * found is kept for the search for overlaps, as far as there is room.
 */
public final class Opponents {
    private static final int MOST_REMEMBERED = 5_000_000;

    private final IndexedRules rules;
    private final Map<Integer, int[]> remembered = new HashMap<>();
    private long room = MOST_REMEMBERED;

    Opponents(IndexedRules rules) {
        this.rules = rules;
    }

    /** Takes an answer of {@link IndexedRules#opposingInSomeSituation}. Some of those may be dropped later. */
    void remember(int rule, IntList opposed) {
        if (opposed.size() <= room) {
            room -= opposed.size();
            remembered.put(rule, opposed.toArray());
        }
    }

    public int count(int rule) {
        IntList opposed = take(rule);
        remember(rule, opposed);
        return opposed.size();
    }

    /** Gives them, and frees their room. */
    public IntList take(int rule) {
        int[] known = remembered.remove(rule);
        if (known == null) {
            return rules.opposingInSomeSituation(rules.get(rule));
        }
        room += known.length;
        IntList opposed = IntList.of(known);
        opposed.retain(rules::isLive);
        return opposed;
    }
}
