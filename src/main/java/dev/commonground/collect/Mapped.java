package dev.commonground.collect;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A view of a list through a function, for long lists of which only the start is usually looked at. */
public abstract class Mapped<T> extends AbstractList<T> implements RandomAccess {
    private final int size;

    private Mapped(int size) {
        this.size = size;
    }

    public static <F, T> List<T> list(List<F> items, Function<F, T> function) {
        return new Mapped<>(items.size()) {
            @Override
            public T get(int position) {
                return function.apply(items.get(position));
            }
        };
    }

    public static <T> List<T> list(int[] items, IntFunction<T> function) {
        return new Mapped<>(items.length) {
            @Override
            public T get(int position) {
                return function.apply(items[position]);
            }
        };
    }

    @Override
    public int size() {
        return size;
    }
}
