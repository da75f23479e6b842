package dev.commonground.policy;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Conditions that must all hold: at most one for each attribute, in the order of the attributes. */
public final class Conjunction implements Iterable<Condition>, Comparable<Conjunction> {
    public static final Conjunction ALWAYS = new Conjunction(new Condition[0]);

    private final Condition[] conditions;

    private Conjunction(Condition[] sorted) {
        this.conditions = sorted;
    }

    /** Takes conditions on different attributes, in any order. */
    public static Conjunction of(Collection<Condition> conditions) {
        Condition[] sorted = conditions.toArray(new Condition[conditions.size()]);
        if (sorted.length > 1) {
            Arrays.sort(sorted);
        }
        return new Conjunction(sorted);
    }

    /** Takes the first {@code count} conditions of an array that is in the order of the attributes already. */
    public static Conjunction ofRemaining(Condition[] inOrder, int count) {
        Condition[] kept = new Condition[count];
        System.arraycopy(inOrder, 0, kept, 0, count);
        return new Conjunction(kept);
    }

    public int size() {
        return conditions.length;
    }

    public boolean isEmpty() {
        return conditions.length == 0;
    }

    public Condition get(int position) {
        return conditions[position];
    }

    public List<Condition> asList() {
        return Collections.unmodifiableList(Arrays.asList(conditions));
    }

    public @Nullable Condition on(Attribute attribute) {
        return on(attribute.index());
    }

    /** The condition on an attribute, or null. */
    public @Nullable Condition on(int attribute) {
        int low = 0;
        int high = conditions.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = conditions[middle].attributeIndex();
            if (found == attribute) {
                return conditions[middle];
            } else if (found < attribute) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    /** Whether a condition holds wherever these do, with no help from any rule. */
    public boolean ensures(Condition condition) {
        Condition own = on(condition.attributeIndex());
        return own != null && own.isWithin(condition);
    }

    public boolean ensures(Conjunction other) {
        if (other.conditions.length > conditions.length) {
            return false;
        }
        for (Condition condition : other.conditions) {
            if (!ensures(condition)) {
                return false;
            }
        }
        return true;
    }

    /** Whether both can hold together: on each attribute that both test, they share a value. */
    public boolean isCompatibleWith(Conjunction other) {
        int j = 0;
        for (Condition own : conditions) {
            while (j < other.conditions.length && other.conditions[j].attributeIndex() < own.attributeIndex()) {
                j++;
            }
            if (j == other.conditions.length) {
                return true;
            }
            if (other.conditions[j].attributeIndex() == own.attributeIndex() && !own.meets(other.conditions[j])) {
                return false;
            }
        }
        return true;
    }

    /** These conditions, less those that the others ensure. */
    public Conjunction beyond(Conjunction other) {
        Condition[] rest = new Condition[conditions.length];
        int size = 0;
        for (Condition condition : conditions) {
            if (!other.ensures(condition)) {
                rest[size++] = condition;
            }
        }
        return size == conditions.length ? this : new Conjunction(Arrays.copyOf(rest, size));
    }

    /** These conditions, and those of the others that are on other attributes. */
    public Conjunction orElse(List<Condition> others) {
        List<Condition> all = new ArrayList<>(asList());
        for (Condition other : others) {
            if (on(other.attributeIndex()) == null) {
                all.add(other);
            }
        }
        return of(all);
    }

    /** Both together, or null if they are not compatible. */
    public @Nullable Conjunction and(Conjunction other) {
        Condition[] both = new Condition[conditions.length + other.conditions.length];
        int size = 0;
        int j = 0;
        for (Condition own : conditions) {
            while (j < other.conditions.length && other.conditions[j].attributeIndex() < own.attributeIndex()) {
                both[size++] = other.conditions[j++];
            }
            boolean isShared =
                    j < other.conditions.length && other.conditions[j].attributeIndex() == own.attributeIndex();
            Condition joined = isShared ? own.and(other.conditions[j++]) : own;
            if (joined == null) {
                return null;
            }
            both[size++] = joined;
        }
        System.arraycopy(other.conditions, j, both, size, other.conditions.length - j);
        return ofRemaining(both, size + other.conditions.length - j);
    }

    /** The part of these conditions in which the other conjunction does not hold, as disjoint pieces. */
    public List<Conjunction> minus(Conjunction other) {
        if (!isCompatibleWith(other)) {
            return List.of(this);
        }
        List<Conjunction> pieces = new ArrayList<>();
        Conjunction inside = this;
        for (Condition condition : other) {
            Condition others = condition.negated();
            Conjunction piece = others == null ? null : inside.and(of(List.of(others)));
            if (piece != null) {
                pieces.add(piece);
            }
            inside = requireNonNull(inside.and(of(List.of(condition))));
        }
        return pieces;
    }

    @Override
    public Iterator<Condition> iterator() {
        return Arrays.asList(conditions).iterator();
    }

    @Override
    public int compareTo(Conjunction other) {
        return Arrays.compare(conditions, other.conditions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conjunction conjunction && Arrays.equals(conditions, conjunction.conditions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(conditions);
    }

    /** The conditions in the words of a policy file, with one term for each set. */
    public List<Term> written() {
        return terms(Condition::written, MemberSet::asCondition);
    }

    /** These atoms as facts: with a sample value for each cell, and each set whole. */
    public List<Term> asFacts() {
        return terms(Condition::asFact, MemberSet::asFact);
    }

    /** These atoms as the {@code then} of a rule. */
    public List<Term> asConclusions() {
        return terms(Condition::asFact, MemberSet::asConclusion);
    }

    private List<Term> terms(
            Function<Condition, Term> single, BiFunction<MemberSet, List<Condition>, Constraint> ofSet) {
        if (!mentionsASet()) {
            return Lists.map(Arrays.asList(conditions), single);
        }
        return Lists.map(byName(), part -> {
            Attribute first = part.get(0).attribute();
            return first.isMember()
                    ? new Term(first.name(), ofSet.apply(first.set(), part))
                    : single.apply(part.get(0));
        });
    }

    public boolean mentionsASet() {
        for (Condition condition : conditions) {
            if (condition.attribute().isMember()) {
                return true;
            }
        }
        return false;
    }

    /** The conditions grouped by name, so that those on the members of one set are together. */
    public List<List<Condition>> byName() {
        List<List<Condition>> parts = new ArrayList<>();
        int from = 0;
        for (int at = 1; at <= conditions.length; at++) {
            if (at == conditions.length
                    || conditions[at].attribute().declared().index()
                            != conditions[from].attribute().declared().index()) {
                parts.add(asList().subList(from, at));
                from = at;
            }
        }
        return parts;
    }

    /** These facts, with each other member of a mentioned set added as absent. A caller always gives a set whole. */
    public Conjunction withWholeSets() {
        if (!mentionsASet()) {
            return this;
        }
        List<Condition> whole = new ArrayList<>(asList());
        for (List<Condition> part : byName()) {
            for (Attribute member : part.get(0).attribute().parts()) {
                if (on(member) == null) {
                    whole.add(member.is(0));
                }
            }
        }
        return whole.size() == conditions.length ? this : of(whole);
    }

    @Override
    public String toString() {
        return written().stream().map(Term::toString).collect(Collectors.joining(" and "));
    }
}
