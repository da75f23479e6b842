package dev.commonground.policy;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Runs;
import dev.commonground.domain.Domain;
import dev.commonground.source.Declaration;
import dev.commonground.value.BadValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name with numbered values that exclude each other: those that it lists, or the cells of its domain. A set is one attribute for each
 * member, with 0 for absent and 1 for present. An atom is one value of one attribute; this one's are numbered from {@link #firstAtom}.
 * An optional attribute has one more value after the others, which is {@link #absent}.
 */
public final class Attribute {
    private final int index;
    private final int firstAtom;
    private final Declaration declaration;
    private final ValueNames names;
    private final @Nullable Domain domain;
    private final @Nullable MemberSet set;
    private final Condition[] singles;
    private final int size;

    Attribute(int index, int firstAtom, Declaration declaration, @Nullable Domain domain, @Nullable MemberSet set) {
        this.index = index;
        this.firstAtom = firstAtom;
        this.declaration = declaration;
        this.domain = domain;
        this.set = set;
        names = set == null ? new ValueNames(declaration) : set.names();
        int present = set != null
                ? 2
                : domain != null ? domain.size() : declaration.values().size();
        size = present + (isOptional() ? 1 : 0);
        singles = new Condition[domain == null ? size : 0];
        for (int value = 0; value < singles.length; value++) {
            singles[value] = new Condition(this, Runs.of(value), null);
        }
    }

    public Declaration declaration() {
        return declaration;
    }

    public int index() {
        return index;
    }

    public int firstAtom() {
        return firstAtom;
    }

    public String name() {
        return declaration.name();
    }

    public ValueNames names() {
        return names;
    }

    public int size() {
        return size;
    }

    public boolean isOptional() {
        return declaration.supply().isOptional();
    }

    /** The number of the value absent. If the attribute is not optional, no value has this number. */
    public int absent() {
        return isOptional() ? size - 1 : size;
    }

    /** Every value but absent. */
    public Runs presentValues() {
        return Runs.of(0, absent());
    }

    /** The value that makes the best example, among those from {@code from} up to, but not including, {@code to}. */
    public int pick(int from, int to) {
        return domain == null || from == absent() ? from : domain.pick(from, Math.min(to, absent()));
    }

    /**
     * The atoms for a fact: one value, or the members of a set.
     *
     * @throws BadValue if the attribute cannot have that value
     */
    public List<Condition> fact(List<String> texts) {
        if (set != null) {
            return set.fact(texts);
        }
        if (domain != null) {
            return List.of(at(texts.get(0)));
        }
        int value = names.find(texts.get(0));
        if (value < 0) {
            throw new BadValue(names.noSuch(texts.get(0)), "write one of: " + names.some() + ".");
        }
        return List.of(is(value));
    }

    /**
     * The atoms that hold if no fact is given: the default, absent, or none.
     *
     * @throws BadValue if the attribute cannot have its default
     */
    public List<Condition> fallback() {
        List<String> given = declaration.supply().defaultValue();
        return given != null ? fact(given) : isOptional() ? List.of(is(absent())) : List.of();
    }

    public boolean isBoolean() {
        return declaration.isBoolean();
    }

    /** Whether its values are listed, as those of a boolean, a list or a member are. Otherwise it has a {@link #domain}. */
    public boolean isListed() {
        return domain == null;
    }

    public Domain domain() {
        return requireNonNull(domain);
    }

    public boolean isMember() {
        return set != null;
    }

    /** The set that it is a member of. */
    public MemberSet set() {
        return requireNonNull(set);
    }

    /** The attribute that users know it by: for a set, its first member. */
    public Attribute declared() {
        return set == null ? this : set.members().get(0);
    }

    /** All attributes with its name: the members of its set, or else just itself. */
    public List<Attribute> parts() {
        return set == null ? List.of(this) : set.members();
    }

    public String description() {
        return declaration.description();
    }

    /** The condition that this attribute has exactly this value. */
    public Condition is(int value) {
        return domain == null ? singles[value] : new Condition(this, Runs.of(value), null);
    }

    /** The condition that this attribute has one of these values, of which there is at least one. */
    public Condition isAnyOf(Runs values) {
        return values.first() == values.last() ? is(values.first()) : new Condition(this, values, null);
    }

    /**
     * The atom for one value of its domain. The atom keeps the exact value, for facts and conclusions.
     *
     * @throws BadValue if the text is outside the type or its bounds
     */
    public Condition at(String text) {
        Domain.Point point = domain().locate(text);
        return is(point.cell()).writtenAs(point.value());
    }

    /** The condition that it has some value. */
    public Condition isAnything() {
        return isAnyOf(Runs.of(0, size()));
    }
}
