package dev.commonground.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a list down to one from which nothing can be left out. */
public final class MinimalSublist {
    private MinimalSublist() {}

    /** Removes items for as long as the test still passes. The test must pass on the whole list, and adding items must never make it fail. */
    public static <T> List<T> minimal(List<T> items, Predicate<List<T>> suffices) {
        List<T> kept = items;
        // Large cuts first, so that a few needed items among many cost few tests.
        for (int cut = Integer.highestOneBit(items.size()); cut > 0; cut /= 2) {
            for (int from = 0; from < kept.size(); ) {
                List<T> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + cut, kept.size())).clear();
                if (suffices.test(rest)) {
                    kept = rest;
                } else {
                    from += cut;
                }
            }
        }
        return kept;
    }
}
