package dev.commonground.source;

import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import dev.commonground.value.BooleanType;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about an attribute.
 *
 * @param values those of a boolean or a list, or the members of a set that lists some
 * @param bareWord the type's name if nothing else was written, as in {@code kind: text}, which release 1 read as a list of one value; else
 *     empty
 */
public record Declaration(
        String name,
        ValueType type,
        List<String> values,
        Order order,
        Contract contract,
        Supply supply,
        String bareWord,
        String description,
        Place place) {

    /**
     * How the values compare: whether a list is in order, which end wins, and the bounds of an ordered type.
     *
     * @param within the only values and ranges that are allowed; empty if {@code min} and {@code max} say it all
     */
    public record Order(
            boolean isOrdered,
            @Nullable Wins wins,
            @Nullable String min,
            @Nullable String max,
            List<Constraint.Range> within) {
        public static final Order NONE = new Order(false, null, null, null);

        public Order(boolean isOrdered, @Nullable Wins wins, @Nullable String min, @Nullable String max) {
            this(isOrdered, wins, min, max, List.of());
        }

        public boolean isNone() {
            return !isOrdered && wins == null && min == null && max == null && within.isEmpty();
        }
    }

    /**
     * The keys {@code required}, {@code input} and {@code decidedBy}.
     *
     * @param isRequired null if it is not said
     * @param decidedBy the only teams that may conclude it, sorted; empty if any may
     */
    public record Contract(@Nullable Boolean isRequired, boolean isInput, List<String> decidedBy) {
        public static final Contract NONE = new Contract(null, false, List.of());

        public boolean isNone() {
            return isRequired == null && !isGuarded();
        }

        /** Whether it says who may conclude the attribute. */
        public boolean isGuarded() {
            return isInput || !decidedBy.isEmpty();
        }

        public boolean agreesWith(Contract other) {
            return Objects.equals(isRequired, other.isRequired)
                    && isInput == other.isInput
                    && Lists.map(decidedBy, Names::fold).equals(Lists.map(other.decidedBy, Names::fold));
        }

        public boolean isDecidedBy(String team) {
            return decidedBy.stream().anyMatch(named -> Names.fold(named).equals(Names.fold(team)));
        }
    }

    /**
     * How an input gets its fact: the keys {@code default}, {@code optional} and {@code from}.
     *
     * @param defaultValue one value, or the members of a set; null if there is no default
     */
    public record Supply(@Nullable List<String> defaultValue, boolean isOptional, List<DocumentPath> from) {
        public static final Supply NONE = new Supply(null, false, List.of());
        public static final Supply OPTIONAL = new Supply(null, true, List.of());

        /** Whether it has a value even if no fact is given. */
        public boolean hasFallback() {
            return defaultValue != null || isOptional;
        }

        public boolean isNone() {
            return equals(NONE);
        }

        /** The key that makes it an input, unless it {@link #isNone}. */
        public String key() {
            return isOptional ? "optional" : defaultValue != null ? "default" : "from";
        }
    }

    /** A declaration of just a type and, for a list or a set, its values. */
    public static Declaration of(String name, ValueType type, List<String> values, Place place) {
        return new Declaration(
                name,
                type,
                type == Types.BOOLEAN ? BooleanType.VALUES : values,
                Order.NONE,
                Contract.NONE,
                Supply.NONE,
                "",
                "",
                place);
    }

    public Declaration with(Order other) {
        return new Declaration(name, type, values, other, contract, supply, bareWord, description, place);
    }

    public Declaration with(List<String> otherValues, String otherDescription) {
        return new Declaration(name, type, otherValues, order, contract, supply, bareWord, otherDescription, place);
    }

    public Declaration with(Supply other) {
        return new Declaration(name, type, values, order, contract, other, bareWord, description, place);
    }

    /** Where a document holds its fact. */
    public List<DocumentPath> paths() {
        return supply.from().isEmpty() ? List.of(DocumentPath.ofKey(name)) : supply.from();
    }

    public boolean isBoolean() {
        return type == Types.BOOLEAN;
    }

    /** Whether it says no more than {@code boolean} or a list of values, apart from its contract. */
    public boolean isOnlyValues() {
        return (type == Types.BOOLEAN || type == Types.LIST) && order.isNone() && supply.isNone();
    }

    /** The declaration as a merged policy holds it, in maps and lists. */
    public Object toData() {
        if (isOnlyValues()) {
            return isBoolean() ? "boolean" : values;
        }
        return Maps.of(
                "type", type == Types.LIST ? null : type.word(),
                "values", isBoolean() || values.isEmpty() ? null : values,
                "ordered", order.isOrdered() ? true : null,
                "min", dataOf(order.min()),
                "max", dataOf(order.max()),
                "within", order.within().isEmpty() ? null : Lists.map(order.within(), RangeText::brief),
                "wins", order.wins() == null ? null : Names.of(order.wins()),
                "from", supply.from().isEmpty() ? null : DocumentPath.toData(supply.from()),
                "default", defaultData(),
                "optional", supply.isOptional() ? true : null);
    }

    /** The default as a merged policy holds it, or null. */
    public @Nullable Object defaultData() {
        List<String> given = supply.defaultValue();
        if (given == null || type == Types.SET) {
            return given;
        }
        return type.hasOrder() ? dataOf(given.get(0)) : isBoolean() ? Boolean.valueOf(given.get(0)) : given.get(0);
    }

    private @Nullable Object dataOf(@Nullable String value) {
        return value == null ? null : TermData.of(Constraint.Literal.of(type, value));
    }

    /** Such as {@code env: [dev, prod]}. */
    public String toYaml() {
        Map<String, Object> keys = Maps.of(
                "required", contract.isRequired(),
                "input", (contract.isInput() && supply.isNone()) ? true : null,
                "decidedBy", contract.decidedBy().isEmpty() ? null : contract.decidedBy());
        return YamlText.text(name) + ": " + YamlText.flow(keys.isEmpty() ? toData() : toDataWith(keys));
    }

    /** Like {@link #toData}, with some more keys. */
    public Map<Object, Object> toDataWith(Map<String, Object> more) {
        Object data = toData();
        Map<Object, Object> keys = new LinkedHashMap<>(
                data instanceof Map<?, ?> map ? map : Map.of(isBoolean() ? "type" : "values", data));
        keys.putAll(more);
        return keys;
    }
}
