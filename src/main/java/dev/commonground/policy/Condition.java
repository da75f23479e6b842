package dev.commonground.policy;

import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An attribute and the values it may have. With a single value it is an atom: a fact or a conclusion. */
public final class Condition implements Comparable<Condition> {
    private final Attribute attribute;
    private final int attributeIndex;
    private final int[] values;

    /** The only value, or -1 for a list: most comparisons need nothing else. */
    private final int only;

    /** Made on demand; threads that race make it twice. */
    private @Nullable Term written;

    Condition(Attribute attribute, int[] sortedValues) {
        this.attribute = attribute;
        this.attributeIndex = attribute.index();
        this.values = sortedValues;
        this.only = sortedValues.length == 1 ? sortedValues[0] : -1;
    }

    public Attribute attribute() {
        return attribute;
    }

    public int attributeIndex() {
        return attributeIndex;
    }

    public int size() {
        return values.length;
    }

    public boolean isAtom() {
        return only >= 0;
    }

    public int value(int position) {
        return values[position];
    }

    public String valueName(int position) {
        return attribute.values().get(values[position]);
    }

    public int atom(int position) {
        return attribute.firstAtom() + values[position];
    }

    /** The number of the atom that this condition is. */
    public int atom() {
        return attribute.firstAtom() + only;
    }

    public List<Condition> atoms() {
        return Arrays.stream(values).mapToObj(attribute::is).toList();
    }

    public boolean allows(int value) {
        return only >= 0 ? only == value : Arrays.binarySearch(values, value) >= 0;
    }

    /** Whether every value of this is allowed by another condition on the same attribute. */
    public boolean isWithin(Condition other) {
        if (only >= 0) {
            return other.allows(only);
        }
        for (int value : values) {
            if (!other.allows(value)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this shares a value with another condition on the same attribute. */
    public boolean meets(Condition other) {
        if (only >= 0) {
            return other.allows(only);
        }
        if (other.values.length < values.length) {
            return other.meets(this);
        }
        for (int value : values) {
            if (other.allows(value)) {
                return true;
            }
        }
        return false;
    }

    /** The values that both conditions allow, or null if there are none. */
    public @Nullable Condition and(Condition other) {
        if (isWithin(other)) {
            return this;
        }
        BitSet shared = valueSet();
        shared.and(other.valueSet());
        return shared.isEmpty() ? null : attribute.isAnyOf(shared);
    }

    /** The attribute's other values, or null if there are none. */
    public @Nullable Condition negated() {
        BitSet others = valueSet();
        others.flip(0, attribute.size());
        return others.isEmpty() ? null : attribute.isAnyOf(others);
    }

    public BitSet valueSet() {
        BitSet set = new BitSet();
        for (int value : values) {
            set.set(value);
        }
        return set;
    }

    /** By attribute; then atoms by value; then lists. */
    @Override
    public int compareTo(Condition other) {
        if (attributeIndex != other.attributeIndex) {
            return Integer.compare(attributeIndex, other.attributeIndex);
        }
        if (only >= 0 || other.only >= 0) {
            return Integer.compareUnsigned(only, other.only);
        }
        return Arrays.compare(values, other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Condition condition && compareTo(condition) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * attributeIndex + (only >= 0 ? only : Arrays.hashCode(values));
    }

    /** The way back to a policy file's words, with {@code not} where that is much the shorter. */
    public Term written() {
        Term term = written;
        if (term == null) {
            Condition others = size() > 3 && 2 * size() > attribute.size() ? negated() : null;
            term = others == null
                    ? listed()
                    : new Term(attribute.name(), new Constraint.Values(others.valueNames(), true));
            written = term;
        }
        return term;
    }

    private Term listed() {
        return new Term(
                attribute.name(),
                attribute.isBoolean() && isAtom()
                        ? new Constraint.Truth(only == 1)
                        : new Constraint.Values(valueNames(), false));
    }

    private List<String> valueNames() {
        return isAtom()
                ? List.of(valueName(0))
                : Arrays.stream(values).mapToObj(attribute.values()::get).toList();
    }

    @Override
    public String toString() {
        return written().toString();
    }
}
