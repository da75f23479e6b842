package dev.commonground.collect;

import java.util.Arrays;

/** An int array that is reset to zeros in constant time, so that a small question costs little in a large policy. */
public final class ClearableInts {
    /** The generation in the high half of each cell, and the value in the low half. */
    private final long[] cells;

    private int generation = 1;

    public ClearableInts(int size) {
        cells = new long[size];
    }

    public int get(int index) {
        long cell = cells[index];
        return (int) (cell >>> 32) == generation ? (int) cell : 0;
    }

    public void set(int index, int value) {
        cells[index] = ((long) generation << 32) | (value & 0xffffffffL);
    }

    public boolean isSet(int index) {
        return get(index) != 0;
    }

    /** Sets a cell, and says whether it was clear. */
    public boolean mark(int index) {
        boolean wasClear = get(index) == 0;
        set(index, 1);
        return wasClear;
    }

    public void clear() {
        if (++generation == Integer.MAX_VALUE) {
            Arrays.fill(cells, 0);
            generation = 1;
        }
    }
}
