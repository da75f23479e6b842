package dev.commonground.export;

import dev.commonground.source.Declaration;
import dev.commonground.source.Type;
import dev.commonground.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The JSON Schema of what may stand after one attribute's name, in a condition. */
final class ValueSchema {
    private static final String NUMBERS = "^[-+0-9.eE<>=()\\[\\] ]+$";
    private static final String DATES = "^[-0-9.<>=()\\[\\] ]+$";

    /** What the YAML language server says in place of a pattern. */
    private static final String MESSAGE = "patternErrorMessage";

    private ValueSchema() {}

    static Map<String, Object> reference(String definition) {
        return Map.of("$ref", "#/definitions/" + definition);
    }

    /** Takes keys and values in turn, and keeps their order. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    static Map<String, Object> anyOf(Object... schemas) {
        return Map.of("anyOf", List.of(schemas));
    }

    private static Map<String, Object> listOf(Object items) {
        return object("type", "array", "minItems", 1, "items", items);
    }

    /** One value, or one member of a set. */
    static Map<String, Object> value(Declaration declaration) {
        return switch (declaration.type()) {
            case BOOLEAN -> reference("truth");
            case INTEGER ->
                object(
                        "type",
                        List.of("integer", "string"),
                        "pattern",
                        NUMBERS,
                        MESSAGE,
                        "Write a whole number, or a range such as \">= 7\".");
            case NUMBER ->
                object(
                        "type",
                        List.of("number", "string"),
                        "pattern",
                        NUMBERS,
                        MESSAGE,
                        "Write a number, or a range such as \">= 7\".");
            case DATE ->
                object(
                        "type",
                        "string",
                        "pattern",
                        DATES,
                        MESSAGE,
                        "Write a date such as 2026-03-01, or a range of dates.");
            case TEXT -> reference("name");
            case LIST, SET -> declaration.values().isEmpty() ? reference("name") : listed(declaration.values());
        };
    }

    /** Takes the definitions of one value, and of this condition itself. */
    static Map<String, Object> condition(Declaration declaration, Object value, Object condition) {
        List<Object> forms = new ArrayList<>(List.of(value));
        Map<String, Object> keys = object("not", condition, "allOf", condition);
        if (declaration.type().isQuantity() || declaration.order().isOrdered()) {
            List.of("atLeast", "above", "atMost", "below").forEach(key -> keys.put(key, value));
        }
        if (declaration.order().isOrdered()) {
            forms.add(object("type", "string", "pattern", ranges(declaration.values()), "doNotSuggest", true));
        }
        if (declaration.type() == Type.TEXT) {
            keys.put("asTyped", anyOf(value, listOf(value)));
        }
        if (declaration.type() == Type.SET) {
            List.of("has", "hasAny", "hasNone").forEach(key -> keys.put(key, anyOf(value, listOf(value))));
            keys.put("only", anyOf(value, object("type", "array", "items", value)));
        }
        forms.add(listOf(condition));
        forms.add(object("type", "object", "additionalProperties", false, "minProperties", 1, "properties", keys));
        return anyOf(forms.toArray());
    }

    /** An editor takes {@code 010} for a number and {@code true} for a boolean, where the reader keeps the text. */
    private static Map<String, Object> listed(List<String> values) {
        Set<Object> asParsed = new LinkedHashSet<>();
        for (String value : values) {
            if (value.matches("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]{1,2})?")) {
                asParsed.add(new BigDecimal(value).stripTrailingZeros());
            } else if (Names.truth(value) != null) {
                asParsed.add(Names.truth(value));
            }
        }
        Map<String, Object> declared = Map.of("enum", values);
        return asParsed.isEmpty()
                ? declared
                : anyOf(declared, object("enum", List.copyOf(asParsed), "doNotSuggest", true));
    }

    private static String ranges(List<String> values) {
        String value = values.stream()
                .map(text -> text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0"))
                .collect(Collectors.joining("|", " *(", ") *"));
        return "^ *([<>]=?|[(\\[\\]]?" + value + "\\.\\.)" + value + "[)\\[\\]]? *$";
    }
}
