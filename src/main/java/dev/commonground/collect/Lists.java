package dev.commonground.collect;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists that are made from others. */
public final class Lists {
    private Lists() {}

    /** Returns an unmodifiable copy with the function applied to each item. */
    public static <F, T> List<T> map(List<F> items, Function<F, T> function) {
        List<T> mapped = new ArrayList<>(items.size());
        items.forEach(item -> mapped.add(function.apply(item)));
        return Collections.unmodifiableList(mapped);
    }

    /** Returns a view of the first items, or of all if there are no more. */
    public static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }

    /** Returns a view that calls the function on every access. It suits long lists of which only the start is read. */
    public static <F, T> List<T> mappedView(List<F> items, Function<F, T> function) {
        return view(items.size(), position -> function.apply(items.get(position)));
    }

    /** Returns a view that calls the function with a position on every access. */
    public static <T> List<T> view(int size, IntFunction<T> itemAt) {
        return new View<>(size, itemAt);
    }

    private static final class View<T> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> itemAt;

        View(int size, IntFunction<T> itemAt) {
            this.size = size;
            this.itemAt = itemAt;
        }

        @Override
        public T get(int position) {
            return itemAt.apply(Objects.checkIndex(position, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
