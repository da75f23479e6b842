package dev.commonground.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Values as YAML text that every parser reads back as it was: for lines to paste, and for the merged policy. */
public final class YamlText {
    private static final Set<String> NOT_TEXT = Set.of("true", "false", "yes", "no", "on", "off", "y", "n", "null");

    private YamlText() {}

    public static String text(String text) {
        if (isPlain(text)) {
            return text;
        }
        return '"' + Invisibles.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    public static boolean isPlain(String text) {
        if (text.isEmpty() || !Character.isLetter(text.charAt(0)) || text.endsWith(" ")) {
            return false;
        }
        for (int i = 1; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i)) && "-_/. ".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return !NOT_TEXT.contains(text.toLowerCase(Locale.ROOT));
    }

    public static String list(Collection<String> items) {
        return flow(items);
    }

    /** Booleans, decimals, strings, and lists and maps of those, on one line. */
    public static String flow(Object data) {
        return appendFlow(data, new StringBuilder()).toString();
    }

    public static StringBuilder appendFlow(Object data, StringBuilder line) {
        String separator = "";
        if (data instanceof String text) {
            return line.append(text(text));
        } else if (data instanceof Map<?, ?> map) {
            line.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                appendFlow(
                        entry.getValue(),
                        appendFlow(entry.getKey(), line.append(separator)).append(": "));
                separator = ", ";
            }
            return line.append('}');
        } else if (data instanceof Collection<?> list) {
            line.append('[');
            for (Object item : list) {
                appendFlow(item, line.append(separator));
                separator = ", ";
            }
            return line.append(']');
        }
        return line.append(data instanceof BigDecimal number ? number.toPlainString() : data.toString());
    }
}
