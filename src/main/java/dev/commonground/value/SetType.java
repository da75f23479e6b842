package dev.commonground.value;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some members: of those that the attribute's declaration lists, or else of any text. */
public final class SetType implements ValueType {
    SetType() {}

    @Override
    public String word() {
        return "set";
    }

    @Override
    public String withArticle() {
        return "a set";
    }

    @Override
    public Set<String> toJava(List<String> texts) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(texts));
    }

    /** That of one member. */
    @Override
    public Map<String, Object> schema(List<String> listed) {
        return listed.isEmpty() ? Types.TEXT.schema(listed) : Types.LIST.schema(listed);
    }

    @Override
    public String inFeel(String member) {
        return Types.TEXT.inFeel(member);
    }
}
