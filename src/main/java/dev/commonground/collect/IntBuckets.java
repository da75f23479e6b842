package dev.commonground.collect;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Items sorted into numbered buckets, in two flat arrays. Each bucket keeps the order in which its items came. */
public final class IntBuckets implements Edges {
    private final int[] starts;
    private final int[] items;

    /** Puts {@code items[i]} into bucket {@code keys[i]}. */
    public IntBuckets(int bucketCount, IntList keys, IntList items) {
        starts = new int[bucketCount + 1];
        for (int i = 0; i < keys.size(); i++) {
            starts[keys.get(i)]++;
        }
        for (int bucket = 1; bucket <= bucketCount; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        this.items = new int[keys.size()];
        for (int i = keys.size() - 1; i >= 0; i--) {
            this.items[--starts[keys.get(i)]] = items.get(i);
        }
    }

    /** Sorts the numbers from 0 up to {@code itemCount} by their key. */
    public static IntBuckets byKey(int bucketCount, int itemCount, IntUnaryOperator keyOf) {
        IntList keys = new IntList();
        IntList items = new IntList();
        for (int item = 0; item < itemCount; item++) {
            keys.add(keyOf.applyAsInt(item));
            items.add(item);
        }
        return new IntBuckets(bucketCount, keys, items);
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
