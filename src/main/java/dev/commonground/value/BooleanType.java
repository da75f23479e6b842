package dev.commonground.value;

import java.util.List;
import java.util.Map;

/** False and true. */
public final class BooleanType implements ValueType {
    public static final List<String> VALUES = List.of("false", "true");

    BooleanType() {}

    @Override
    public String word() {
        return "boolean";
    }

    @Override
    public String withArticle() {
        return "a boolean";
    }

    @Override
    public Boolean toJava(List<String> texts) {
        return Boolean.valueOf(texts.get(0));
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.reference("truth");
    }

    @Override
    public String inFeel(String value) {
        return value;
    }
}
