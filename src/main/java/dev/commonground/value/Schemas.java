package dev.commonground.value;

import dev.commonground.collect.Maps;
import java.util.List;
import java.util.Map;

/** Pieces of a JSON Schema, as maps. */
public final class Schemas {
    private Schemas() {}

    public static Map<String, Object> reference(String definition) {
        return Map.of("$ref", "#/definitions/" + definition);
    }

    public static Map<String, Object> anyOf(Object... schemas) {
        return Map.of("anyOf", List.of(schemas));
    }

    /** The YAML language server shows the message in place of the pattern. */
    static Map<String, Object> matching(Object jsonTypes, String pattern, String message) {
        return Maps.of("type", jsonTypes, "pattern", pattern, "patternErrorMessage", message);
    }
}
