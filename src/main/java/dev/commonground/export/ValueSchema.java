package dev.commonground.export;

import dev.commonground.collect.Maps;
import dev.commonground.source.Declaration;
import dev.commonground.value.Schemas;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The JSON Schema of what may stand after one attribute's name, in a condition. */
final class ValueSchema {
    private ValueSchema() {}

    private static Map<String, Object> listOf(Object items) {
        return Maps.of("type", "array", "minItems", 1, "items", items);
    }

    /** Takes two references: to the schema of one value, and to the schema being built, for {@code not}. */
    static Map<String, Object> condition(Declaration declaration, Object value, Object condition) {
        List<Object> forms = new ArrayList<>(List.of(value));
        Map<String, Object> keys = Maps.of("not", condition, "allOf", condition);
        if (declaration.type().hasOrder() || declaration.order().isOrdered()) {
            List.of("atLeast", "above", "atMost", "below").forEach(key -> keys.put(key, value));
        }
        if (declaration.order().isOrdered()) {
            forms.add(Maps.of("type", "string", "pattern", ranges(declaration.values()), "doNotSuggest", true));
        }
        if (declaration.supply().isOptional()) {
            keys.put("exists", Schemas.reference("truth"));
        }
        if (declaration.type() == Types.TEXT) {
            keys.put("asTyped", Schemas.anyOf(value, listOf(value)));
        }
        if (declaration.type() == Types.SET) {
            List.of("has", "hasAny", "hasNone").forEach(key -> keys.put(key, Schemas.anyOf(value, listOf(value))));
            keys.put("only", Schemas.anyOf(value, Maps.of("type", "array", "items", value)));
        }
        forms.add(listOf(condition));
        forms.add(Maps.of("type", "object", "additionalProperties", false, "minProperties", 1, "properties", keys));
        return Schemas.anyOf(forms.toArray());
    }

    private static String ranges(List<String> values) {
        String value = values.stream()
                .map(text -> text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0"))
                .collect(Collectors.joining("|", " *(", ") *"));
        return "^ *([<>]=?|[(\\[\\]]?" + value + "\\.\\.)" + value + "[)\\[\\]]? *$";
    }
}
