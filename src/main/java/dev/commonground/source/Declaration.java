package dev.commonground.source;

import dev.commonground.text.YamlText;
import java.util.List;

/** What a file says about an attribute. */
public record Declaration(String name, List<String> values, boolean isBoolean, String description, Place place) {
    public static final List<String> BOOLEAN_VALUES = List.of("false", "true");

    public Declaration with(List<String> otherValues, String otherDescription) {
        return new Declaration(name, otherValues, isBoolean, otherDescription, place);
    }

    /** Such as {@code env: [dev, prod]}. */
    public String toYaml() {
        return YamlText.text(name) + ": " + (isBoolean ? "boolean" : YamlText.list(values));
    }
}
