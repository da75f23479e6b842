package dev.commonground.document;

import dev.commonground.source.Position;
import dev.commonground.text.Null;
import dev.commonground.value.ValueType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part of a document that is given as maps, lists and values, as Jackson or SnakeYAML make them. */
record PlainNode(Object value) implements DocumentNode {
    static DocumentNode of(@Nullable Object value) {
        return value == null ? NOTHING : new PlainNode(value);
    }

    @Override
    public Shape shape() {
        if (value instanceof Map) {
            return Shape.MAP;
        } else if (value instanceof Collection || value instanceof Object[]) {
            return Shape.LIST;
        } else if (value == Null.VALUE) {
            return Shape.NULL;
        }
        // The `toString()` of a container or of an application's own class is no value of the document.
        boolean isContainer = value instanceof Iterable
                || value instanceof Optional
                || value.getClass().isArray();
        boolean isValue = value instanceof Enum || value.getClass().getName().startsWith("java.");
        return isValue && !isContainer ? Shape.SCALAR : Shape.OPAQUE;
    }

    /** SnakeYAML makes a number or a boolean of a key such as {@code 80}. */
    @Override
    public DocumentNode member(String key) {
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
            if (key.equals(String.valueOf(entry.getKey()))) {
                return of(entry.getValue());
            }
        }
        return NOTHING;
    }

    @Override
    public List<DocumentNode> keys() {
        return ((Map<?, ?>) value).keySet().stream().map(PlainNode::of).toList();
    }

    @Override
    public List<DocumentNode> values() {
        Collection<?> values = value instanceof Map<?, ?> map
                ? map.values()
                : value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value;
        return values.stream().map(PlainNode::of).toList();
    }

    @Override
    public String text(ValueType type) {
        return type.textOf(value);
    }

    @Override
    public @Nullable Position position() {
        return null;
    }
}
