package dev.commonground.collect;

import java.util.function.IntConsumer;

/** Finds, among intervals in the order of their starts, those that begin early enough and end late enough. */
public final class IntervalIndex {
    private final int[] firsts;
    private final int[] lasts;

    /** The intervals are a binary tree, with the middle one of each stretch at its root. This is the latest end below each. */
    private final int[] latest;

    public IntervalIndex(int[] firsts, int[] lasts) {
        this.firsts = firsts;
        this.lasts = lasts;
        latest = new int[firsts.length];
        measure(0, firsts.length);
    }

    private int measure(int from, int to) {
        if (from == to) {
            return -1;
        }
        int middle = (from + to) >>> 1;
        latest[middle] = Math.max(lasts[middle], Math.max(measure(from, middle), measure(middle + 1, to)));
        return latest[middle];
    }

    /** Visits, in order, the positions of the intervals that begin at or before one value, and end at or after another. */
    public void forEach(int beginsBy, int lastsUntil, IntConsumer visitor) {
        visit(0, firsts.length, beginsBy, lastsUntil, visitor);
    }

    private void visit(int from, int to, int beginsBy, int lastsUntil, IntConsumer visitor) {
        int middle = (from + to) >>> 1;
        if (from == to || latest[middle] < lastsUntil) {
            return;
        }
        visit(from, middle, beginsBy, lastsUntil, visitor);
        if (firsts[middle] <= beginsBy) {
            if (lasts[middle] >= lastsUntil) {
                visitor.accept(middle);
            }
            visit(middle + 1, to, beginsBy, lastsUntil, visitor);
        }
    }
}
