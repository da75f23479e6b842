package dev.commonground.value;

import dev.commonground.collect.Maps;
import dev.commonground.text.Names;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One of the values that the attribute's declaration lists. */
public final class ListType implements ValueType {
    ListType() {}

    @Override
    public String word() {
        return "list";
    }

    @Override
    public String withArticle() {
        return "a list of values";
    }

    @Override
    public ValueType wider() {
        return Types.TEXT;
    }

    @Override
    public String toJava(List<String> texts) {
        return texts.get(0);
    }

    /** An editor takes {@code 010} for a number and {@code true} for a boolean, where the reader keeps the text. */
    @Override
    public Map<String, Object> schema(List<String> listed) {
        Set<Object> asParsed = new LinkedHashSet<>();
        for (String value : listed) {
            if (value.matches("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]{1,2})?")) {
                asParsed.add(new BigDecimal(value).stripTrailingZeros());
            } else if (Names.truth(value) != null) {
                asParsed.add(Names.truth(value));
            }
        }
        Map<String, Object> declared = Map.of("enum", listed);
        return asParsed.isEmpty()
                ? declared
                : Schemas.anyOf(declared, Maps.of("enum", List.copyOf(asParsed), "doNotSuggest", true));
    }

    @Override
    public String inFeel(String value) {
        return Types.TEXT.inFeel(value);
    }
}
