package dev.commonground;

import dev.commonground.policy.Attribute;
import dev.commonground.source.Term;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of a decision as the classes that a Java program computes with. */
final class JavaValues {
    private JavaValues() {}

    static <T> T as(Class<T> type, Attribute attribute, Term fact) {
        Object value = switch (attribute.declaration().type()) {
            case BOOLEAN -> Boolean.valueOf(fact.valueText());
            case INTEGER, NUMBER -> new BigDecimal(fact.valueText());
            case DATE -> LocalDate.parse(fact.valueText());
            case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(fact.values()));
            case LIST, TEXT -> fact.valueText();
        };
        if (!Arguments.present(type, "type").isInstance(value)) {
            throw new PolicyException("the value of `" + attribute.name() + "` is a "
                    + (value instanceof Set ? "Set" : value.getClass().getSimpleName()) + ", not a "
                    + type.getSimpleName());
        }
        return type.cast(value);
    }

    static Map<String, String> facts(List<Term> situation) {
        Map<String, String> facts = new LinkedHashMap<>();
        situation.forEach(fact -> facts.put(fact.attribute(), fact.valueText()));
        return Collections.unmodifiableMap(facts);
    }
}
