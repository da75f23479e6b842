package dev.commonground.source;

import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about an attribute.
 *
 * @param values those of a boolean or a list, or the members of a set that lists some
 * @param bareWord the name of its type, if that stood alone and so may also be its only value; else empty
 */
public record Declaration(
        String name, Type type, List<String> values, Order order, String bareWord, String description, Place place) {
    public static final List<String> BOOLEAN_VALUES = List.of("false", "true");

    /** How its values compare: whether a list is in order, which end wins, and the bounds of a quantity. */
    public record Order(
            boolean isOrdered,
            @Nullable Wins wins,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) {
        public static final Order NONE = new Order(false, null, null, null);

        public boolean isNone() {
            return !isOrdered && wins == null && min == null && max == null;
        }
    }

    public static Declaration ofList(String name, List<String> values, String description, Place place) {
        return new Declaration(name, Type.LIST, values, Order.NONE, "", description, place);
    }

    public Declaration with(List<String> otherValues, String otherDescription) {
        return new Declaration(name, type, otherValues, order, bareWord, otherDescription, place);
    }

    public boolean isBoolean() {
        return type == Type.BOOLEAN;
    }

    /** Whether format 1 of a merged policy can hold it. */
    public boolean isPlain() {
        return (type == Type.BOOLEAN || type == Type.LIST) && order.isNone();
    }

    /** As {@link YamlText#flow} takes it. */
    public Object toData() {
        if (isPlain()) {
            return isBoolean() ? "boolean" : values;
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        if (type != Type.LIST) {
            keys.put("type", Names.of(type));
        }
        if (!isBoolean() && !values.isEmpty()) {
            keys.put("values", values);
        }
        if (type == Type.LIST) {
            keys.put("ordered", true);
        }
        if (order.min() != null) {
            keys.put("min", TermData.of(Quantities.literal(type, order.min())));
        }
        if (order.max() != null) {
            keys.put("max", TermData.of(Quantities.literal(type, order.max())));
        }
        if (order.wins() != null) {
            keys.put("wins", Names.of(order.wins()));
        }
        return keys;
    }

    /** Such as {@code env: [dev, prod]}. */
    public String toYaml() {
        return YamlText.text(name) + ": " + YamlText.flow(toData());
    }
}
