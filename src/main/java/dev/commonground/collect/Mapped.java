package dev.commonground.collect;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;

/** A view of a list through a function, for long lists of which only the start is usually looked at. */
public final class Mapped<F, T> extends AbstractList<T> implements RandomAccess {
    private final List<F> items;
    private final Function<F, T> function;

    private Mapped(List<F> items, Function<F, T> function) {
        this.items = items;
        this.function = function;
    }

    public static <F, T> List<T> list(List<F> items, Function<F, T> function) {
        return new Mapped<>(items, function);
    }

    @Override
    public T get(int position) {
        return function.apply(items.get(position));
    }

    @Override
    public int size() {
        return items.size();
    }
}
