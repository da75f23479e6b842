package dev.commonground.read.tree;

import dev.commonground.source.Term;
import org.jspecify.annotations.Nullable;

/**
 * A cache of the simple terms read most recently, so that equal terms mostly share one object.
 *
 * <p>The threads that read files share it without a lock. A term has only final fields, so the worst that a race can do is to make a term
 * twice.
 */
public final class RecentTerms {
    private static final int SLOT_BITS = 16;

    private final @Nullable Term[] slots = new Term[1 << SLOT_BITS];

    @Nullable
    Term find(String attribute, String value) {
        Term term = slots[slot(attribute, value)];
        return term != null
                        && term.attribute().equals(attribute)
                        && term.values().get(0).equals(value)
                ? term
                : null;
    }

    void add(Term term) {
        slots[slot(term.attribute(), term.values().get(0))] = term;
    }

    private static int slot(String attribute, String value) {
        return ((1_000_003 * attribute.hashCode() + value.hashCode()) * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
    }
}
