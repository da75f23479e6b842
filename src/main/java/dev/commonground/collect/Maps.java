package dev.commonground.collect;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps that keep their order, for the data of JSON and YAML. */
public final class Maps {
    private Maps() {}

    /** Takes keys and values in turn, and leaves out each key whose value is null. More can be put into the result. */
    public static Map<String, Object> of(@Nullable Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            if (value != null) {
                map.put(String.valueOf(keysAndValues[i]), value);
            }
        }
        return map;
    }

    /** Like {@link #of}, but it leaves out each empty text too. */
    public static Map<String, Object> withoutEmptyTexts(@Nullable Object... keysAndValues) {
        Map<String, Object> map = of(keysAndValues);
        map.values().removeIf(""::equals);
        return map;
    }
}
