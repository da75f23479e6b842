package dev.commonground.collect;

import java.util.LinkedHashMap;
import java.util.Map;

/** Maps that keep their order, for the data of JSON and YAML. */
public final class Maps {
    private Maps() {}

    /** Takes keys and values in turn. More can be put into the result. */
    public static Map<String, Object> of(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
