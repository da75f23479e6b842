package dev.commonground.policy;

import dev.commonground.collect.Runs;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import dev.commonground.value.Types;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An attribute and the values it may have. With a single value it is an atom: a fact or a conclusion. */
public final class Condition implements Comparable<Condition> {
    private final Attribute attribute;
    private final int attributeIndex;
    private final int firstAtom;
    private final Runs values;

    /** The only value, or -1 for several: most comparisons need nothing else. */
    private final int only;

    /** The least value and the greatest, with which most comparisons of ranges end early. */
    private final int first;

    private final int last;

    /** The constraint as it was written, if the values alone do not give that. Comparisons ignore it. */
    private final @Nullable Constraint source;

    /** Made on demand. If two threads race, each makes an equal one. */
    private @Nullable Term written;

    Condition(Attribute attribute, Runs values, @Nullable Constraint source) {
        this.attribute = attribute;
        this.attributeIndex = attribute.index();
        this.firstAtom = attribute.firstAtom();
        this.values = values;
        this.first = values.first();
        this.last = values.last();
        this.only = first == last ? first : -1;
        this.source = source;
    }

    public Condition writtenAs(Constraint constraint) {
        return new Condition(attribute, values, constraint);
    }

    @Nullable
    Constraint source() {
        return source;
    }

    public Attribute attribute() {
        return attribute;
    }

    public int attributeIndex() {
        return attributeIndex;
    }

    public Runs values() {
        return values;
    }

    public boolean isAtom() {
        return only >= 0;
    }

    /** The value of the atom that this condition is. */
    public int value() {
        return only;
    }

    /** The number of the atom that this condition is. */
    public int atom() {
        return firstAtom + only;
    }

    public List<Condition> atoms() {
        if (only >= 0) {
            return List.of(this);
        }
        return Arrays.stream(values.toArray()).mapToObj(attribute::is).toList();
    }

    public boolean allows(int value) {
        return value >= first && value <= last && (only >= 0 || values.contains(value));
    }

    /** Whether every value of this is allowed by another condition on the same attribute. */
    public boolean isWithin(Condition other) {
        return first >= other.first && last <= other.last && (other.only >= 0 || values.isWithin(other.values));
    }

    /** Whether this shares a value with another condition on the same attribute. */
    public boolean meets(Condition other) {
        return first <= other.last && last >= other.first && (first == other.first || values.meets(other.values));
    }

    /** The values that both conditions allow, or null if there are none. */
    public @Nullable Condition and(Condition other) {
        if (isWithin(other)) {
            return this;
        }
        if (other.isWithin(this)) {
            return other;
        }
        Runs shared = values.and(other.values);
        if (shared.isEmpty()) {
            return null;
        }
        return isText() && source != null && other.source != null
                ? new Condition(
                        attribute,
                        shared,
                        new Constraint.All(Stream.of(source, other.source)
                                .flatMap(part ->
                                        part instanceof Constraint.All all ? all.parts().stream() : Stream.of(part))
                                .toList()))
                : attribute.isAnyOf(shared);
    }

    /** The attribute's other values, or null if there are none. */
    public @Nullable Condition negated() {
        Runs others = values.complement(attribute.size());
        if (others.isEmpty()) {
            return null;
        }
        return source == null || !(isText() || others.count() > 1)
                ? attribute.isAnyOf(others)
                : new Condition(
                        attribute,
                        others,
                        source instanceof Constraint.Not not ? not.part() : new Constraint.Not(source));
    }

    private boolean isText() {
        return attribute.declaration().type() == Types.TEXT;
    }

    /** Orders by attribute, and then by values. On a listed attribute, single values come first. */
    @Override
    public int compareTo(Condition other) {
        if (attributeIndex != other.attributeIndex) {
            return Integer.compare(attributeIndex, other.attributeIndex);
        }
        if ((only >= 0 || other.only >= 0) && attribute.isListed()) {
            return Integer.compareUnsigned(only, other.only);
        }
        return values.compareTo(other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Condition condition && compareTo(condition) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * attributeIndex + (only >= 0 ? only : values.hashCode());
    }

    /** The condition in the words of a policy file. */
    public Term written() {
        Term term = written;
        if (term == null) {
            term = new Term(attribute.name(), constraint());
            written = term;
        }
        return term;
    }

    /** An atom as a fact. For a cell with many values, that is one sample. */
    public Term asFact() {
        if (only == attribute.absent()) {
            return new Term(attribute.name(), new Constraint.Absent());
        }
        return attribute.isListed() || source instanceof Constraint.Literal
                ? written()
                : new Term(attribute.name(), attribute.domain().sample(only));
    }

    private Constraint constraint() {
        if (attribute.isMember()) {
            return attribute.set().asConclusion(List.of(this));
        }
        return source != null ? source : ValueWords.describe(attribute, values);
    }

    @Override
    public String toString() {
        return written().toString();
    }

    public int first() {
        return first;
    }

    public int last() {
        return last;
    }
}
