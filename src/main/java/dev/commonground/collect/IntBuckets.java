package dev.commonground.collect;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Items sorted into numbered buckets, in two flat arrays. Each bucket keeps the order in which its items came. */
public final class IntBuckets implements Edges {
    private final int[] starts;
    private final int[] items;

    /** Puts {@code items[i]} into bucket {@code keys[i]}. */
    public IntBuckets(int bucketCount, IntList keys, IntList items) {
        this(bucketCount, keys.toArray());
        int[] all = items.toArray();
        for (int at = 0; at < all.length; at++) {
            this.items[at] = all[this.items[at]];
        }
    }

    /** Puts each number {@code i} into bucket {@code keys[i]}. */
    public IntBuckets(int bucketCount, int[] keys) {
        starts = new int[bucketCount + 1];
        for (int key : keys) {
            starts[key]++;
        }
        for (int bucket = 1; bucket <= bucketCount; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        items = new int[keys.length];
        for (int i = keys.length - 1; i >= 0; i--) {
            items[--starts[keys[i]]] = i;
        }
    }

    /** Sorts the numbers from 0 up to {@code itemCount} by their key. */
    public static IntBuckets byKey(int bucketCount, int itemCount, IntUnaryOperator keyOf) {
        int[] keys = new int[itemCount];
        Arrays.setAll(keys, keyOf);
        return new IntBuckets(bucketCount, keys);
    }

    @Override
    public int count() {
        return starts.length - 1;
    }

    @Override
    public int size(int bucket) {
        return starts[bucket + 1] - starts[bucket];
    }

    @Override
    public int get(int bucket, int position) {
        return items[starts[bucket] + position];
    }

    public int[] all(int bucket) {
        return Arrays.copyOfRange(items, starts[bucket], starts[bucket + 1]);
    }

    /** The items of all buckets, bucket by bucket. */
    public int[] items() {
        return items.clone();
    }
}
