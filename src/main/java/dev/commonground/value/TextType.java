package dev.commonground.value;

import java.util.List;
import java.util.Map;

/** Any text. Conditions on it are patterns. */
public final class TextType implements ValueType {
    TextType() {}

    @Override
    public String word() {
        return "text";
    }

    @Override
    public String withArticle() {
        return "text";
    }

    @Override
    public String toJava(List<String> texts) {
        return texts.get(0);
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.reference("name");
    }

    @Override
    public String inFeel(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
