package dev.commonground.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Values as YAML text that every parser reads back as it was: for lines to paste, and for the merged policy. */
public final class YamlText {
    private static final Set<String> NOT_TEXT = Set.of("true", "false", "yes", "no", "on", "off", "y", "n", "null");

    private YamlText() {}

    public static String text(String text) {
        return isPlain(text)
                ? text
                : '"' + Invisibles.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    public static boolean isPlain(String text) {
        if (text.isEmpty() || !Character.isLetter(text.charAt(0)) || text.endsWith(" ")) {
            return false;
        }
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '-' && c != '_' && c != '/' && c != '.' && c != ' ') {
                return false;
            }
        }
        return text.length() > 5 || !NOT_TEXT.contains(text.toLowerCase(Locale.ROOT));
    }

    public static String list(Collection<String> items) {
        return flow(items);
    }

    /** Booleans, decimals, strings, and lists and maps of those, on one line. */
    public static String flow(Object data) {
        if (data instanceof Map<?, ?> map) {
            StringJoiner entries = new StringJoiner(", ", "{", "}");
            map.forEach((key, value) -> entries.add(flow(key) + ": " + flow(value)));
            return entries.toString();
        } else if (data instanceof Collection<?> list) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            for (Object item : list) {
                items.add(flow(item));
            }
            return items.toString();
        }
        return data instanceof String text
                ? text(text)
                : data instanceof BigDecimal number ? number.toPlainString() : data.toString();
    }
}
