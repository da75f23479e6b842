package dev.commonground.logic.eval;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A point that splits the values of an unlisted attribute, so that many conditions lie wholly on one side, as in a k-d tree. */
record RangeSplit(int attribute, int cell) {
    private static final int MOST_SAMPLED = 48;
    private static final int MOST_ATTRIBUTES = 8;

    /** Where a conjunction lies relative to the split. */
    enum Side {
        BELOW,
        ABOVE,
        ACROSS
    }

    Side sideOf(Conjunction conditions) {
        return sideOf(conditions.on(attribute));
    }

    private Side sideOf(@Nullable Condition condition) {
        return condition == null
                ? Side.ACROSS
                : condition.last() < cell ? Side.BELOW : condition.first() >= cell ? Side.ABOVE : Side.ACROSS;
    }

    /** The split that leaves a question the fewest items to look at, judged on a sample. Null if no split separates the items. */
    static @Nullable RangeSplit best(List<Conjunction> all) {
        int size = Math.min(all.size(), Math.min(MOST_SAMPLED, 8 + all.size() / 16));
        Map<Integer, List<Condition>> sample = new TreeMap<>();
        for (int at = 0; at < size; at++) {
            Conjunction sampled = all.get((int) ((long) at * all.size() / size));
            for (int i = 0; i < sampled.size(); i++) {
                Condition condition = sampled.get(i);
                if (!condition.attribute().isListed()
                        && (sample.size() < MOST_ATTRIBUTES || sample.containsKey(condition.attributeIndex()))) {
                    sample.computeIfAbsent(condition.attributeIndex(), unused -> new ArrayList<>())
                            .add(condition);
                }
            }
        }
        RangeSplit best = null;
        long mostParted = 0;
        for (List<Condition> conditions : sample.values()) {
            for (Condition start : conditions) {
                long below = 0;
                long above = 0;
                for (Condition other : conditions) {
                    below += other.last() < start.first() ? 1 : 0;
                    above += other.first() >= start.first() ? 1 : 0;
                }
                // Items that span the split count on both sides.
                long parted = below * above * (below + above) * (below + above);
                if (parted > mostParted) {
                    mostParted = parted;
                    best = new RangeSplit(start.attributeIndex(), start.first());
                }
            }
        }
        return best;
    }
}
