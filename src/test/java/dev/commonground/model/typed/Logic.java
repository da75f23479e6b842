package dev.commonground.model.typed;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A written condition, as what it says about concrete values. */
public sealed interface Logic {
    /** A test of the value of one slot. */
    record Test(String slot, Predicate<Object> accepts) implements Logic {}

    record All(List<Logic> parts) implements Logic {}

    record Any(List<Logic> parts) implements Logic {}

    record Not(Logic part) implements Logic {}

    /** The alternatives, with the impossible ones among them. */
    default List<Map<String, Predicate<Object>>> alternatives(boolean isNegated) {
        if (this instanceof Test test) {
            return List.of(Map.of(test.slot(), isNegated ? test.accepts().negate() : test.accepts()));
        }
        if (this instanceof Not not) {
            return not.part().alternatives(!isNegated);
        }
        List<Logic> parts = this instanceof All all ? all.parts() : ((Any) this).parts();
        if ((this instanceof All) == isNegated) {
            return parts.stream()
                    .flatMap(part -> part.alternatives(isNegated).stream())
                    .toList();
        }
        List<Map<String, Predicate<Object>>> product = List.of(Map.of());
        for (Logic part : parts) {
            product = product.stream()
                    .flatMap(one -> part.alternatives(isNegated).stream().map(other -> both(one, other)))
                    .toList();
        }
        return product;
    }

    static Map<String, Predicate<Object>> both(
            Map<String, Predicate<Object>> one, Map<String, Predicate<Object>> other) {
        Map<String, Predicate<Object>> both = new TreeMap<>(one);
        other.forEach((slot, test) -> both.merge(slot, test, Predicate::and));
        return both;
    }
}
