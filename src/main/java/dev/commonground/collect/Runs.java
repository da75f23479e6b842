package dev.commonground.collect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of ints from 0 up, kept as runs of neighbours, so that a wide range costs no more than one value. */
public final class Runs implements Comparable<Runs> {
    public static final Runs EMPTY = new Runs(new int[0]);

    /** The start of each run, and then the first value past it. */
    private final int[] bounds;

    private Runs(int[] bounds) {
        this.bounds = bounds;
    }

    public static Runs of(int value) {
        return of(value, value + 1);
    }

    /** The values from {@code from} up to, but not including, {@code to}. */
    public static Runs of(int from, int to) {
        return from < to ? new Runs(new int[] {from, to}) : EMPTY;
    }

    public static Runs of(BitSet values) {
        Builder runs = new Builder();
        for (int at = values.nextSetBit(0); at >= 0; at = values.nextSetBit(at + 1)) {
            runs.add(at, at + 1);
        }
        return runs.build();
    }

    public static Runs union(List<Runs> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        long[] all = new long[parts.stream().mapToInt(Runs::count).sum()];
        int size = 0;
        for (Runs part : parts) {
            for (int run = 0; run < part.count(); run++) {
                all[size++] = ((long) part.start(run) << 32) | part.end(run);
            }
        }
        Arrays.sort(all);
        Builder runs = new Builder();
        for (long run : all) {
            runs.add((int) (run >>> 32), (int) run);
        }
        return runs.build();
    }

    /** The number of runs. */
    public int count() {
        return bounds.length / 2;
    }

    public int start(int run) {
        return bounds[2 * run];
    }

    /** The first value past a run. */
    public int end(int run) {
        return bounds[2 * run + 1];
    }

    public boolean isEmpty() {
        return bounds.length == 0;
    }

    public int first() {
        return bounds[0];
    }

    public int last() {
        return bounds[bounds.length - 1] - 1;
    }

    /** The number of values. */
    public int size() {
        int size = 0;
        for (int at = 0; at < bounds.length; at += 2) {
            size += bounds[at + 1] - bounds[at];
        }
        return size;
    }

    /** How many bounds lie at or below a value. That is odd just if the value is in the set. */
    private int passed(int value) {
        int found = Arrays.binarySearch(bounds, value);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public boolean contains(int value) {
        return passed(value) % 2 == 1;
    }

    /** The least member from a value on, or -1. */
    public int next(int from) {
        int at = passed(from);
        return at % 2 == 1 ? from : at < bounds.length ? bounds[at] : -1;
    }

    /** The least value from this one on that is no member. */
    public int nextAbsent(int from) {
        int at = passed(from);
        return at % 2 == 1 ? bounds[at] : from;
    }

    public boolean isWithin(Runs other) {

        for (int at = 0; at < bounds.length; at += 2) {
            if (other.nextAbsent(bounds[at]) < bounds[at + 1]) {
                return false;
            }
        }
        return true;
    }

    public boolean meets(Runs other) {

        if (other.bounds.length < bounds.length) {
            return other.meets(this);
        }
        for (int at = 0; at < bounds.length; at += 2) {
            int next = other.next(bounds[at]);
            if (next >= 0 && next < bounds[at + 1]) {
                return true;
            }
        }
        return false;
    }

    public Runs and(Runs other) {
        if (other.bounds.length < bounds.length) {
            return other.and(this);
        }
        Builder both = new Builder();
        for (int at = 0; at < bounds.length; at += 2) {
            for (int run = other.passed(bounds[at]) / 2;
                    run < other.count() && other.start(run) < bounds[at + 1];
                    run++) {
                both.add(Math.max(bounds[at], other.start(run)), Math.min(bounds[at + 1], other.end(run)));
            }
        }
        return both.build();
    }

    /** The values below a limit that are no members. */
    public Runs complement(int limit) {
        Builder others = new Builder();
        for (int at = 0; at <= bounds.length; at += 2) {
            others.add(at == 0 ? 0 : bounds[at - 1], at == bounds.length ? limit : bounds[at]);
        }
        return others.build();
    }

    public int[] toArray() {
        int[] values = new int[size()];
        int size = 0;
        for (int at = 0; at < bounds.length; at += 2) {
            for (int value = bounds[at]; value < bounds[at + 1]; value++) {
                values[size++] = value;
            }
        }
        return values;
    }

    /** Compares the two sets as sorted lists of their values. */
    @Override
    public int compareTo(Runs other) {
        int at = Arrays.mismatch(bounds, other.bounds);
        if (at < 0 || at == bounds.length || at == other.bounds.length) {
            return Integer.compare(bounds.length, other.bounds.length);
        }
        int order = Integer.compare(bounds[at], other.bounds[at]);
        // A run that ends sooner is followed by a higher value, unless the whole list ends there.
        return at % 2 == 0 || at + 1 == (order < 0 ? bounds : other.bounds).length ? order : -order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Runs runs && Arrays.equals(bounds, runs.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    /** Takes ranges in the order of their starts; they may touch or overlap. */
    public static final class Builder {
        private final IntList bounds = new IntList();

        public void add(int from, int to) {
            if (from >= to) {
                return;
            }
            if (!bounds.isEmpty() && from <= bounds.get(bounds.size() - 1)) {
                bounds.add(Math.max(bounds.pop(), to));
            } else {
                bounds.add(from);
                bounds.add(to);
            }
        }

        public Runs build() {
            return new Runs(bounds.toArray());
        }
    }
}
