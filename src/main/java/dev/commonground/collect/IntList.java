package dev.commonground.collect;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A growing list of ints, also used as a stack. */
public final class IntList {
    private static final int[] NONE = {};

    private int[] items = NONE;
    private int size;

    public static IntList of(int... items) {
        IntList list = new IntList();
        list.addAll(items);
        return list;
    }

    public void retain(IntPredicate wanted) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (wanted.test(items[i])) {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    public void add(int item) {
        if (size == items.length) {
            items = size == 0 ? new int[4] : Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void addAll(int[] more) {
        if (size + more.length > items.length) {
            items = Arrays.copyOf(items, Math.max(2 * size, size + more.length));
        }
        System.arraycopy(more, 0, items, size, more.length);
        size += more.length;
    }

    public int get(int position) {
        return items[position];
    }

    /** The position of an item. The list must be sorted, and must hold the item. */
    public int positionOf(int item) {
        return Arrays.binarySearch(items, 0, size, item);
    }

    public int pop() {
        return items[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return size == 0 ? NONE : Arrays.copyOf(items, size);
    }

    public int[] toSortedArray() {
        int[] sorted = toArray();
        if (size > 1) {
            Arrays.sort(sorted);
        }
        return sorted;
    }

    /** The items sorted by a key, and by their own value where keys are equal. No item may be negative. */
    public int[] sortedBy(IntUnaryOperator keyOf) {
        long[] keyed = new long[size];
        Arrays.setAll(keyed, at -> ((long) keyOf.applyAsInt(items[at]) << Integer.SIZE) | items[at]);
        Arrays.sort(keyed);
        int[] sorted = new int[size];
        Arrays.setAll(sorted, at -> (int) keyed[at]);
        return sorted;
    }

    public void set(int position, int item) {
        items[position] = item;
    }
}
