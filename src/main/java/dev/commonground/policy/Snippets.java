package dev.commonground.policy;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Values as YAML text that every parser reads back as it was: for lines to paste, and for the merged policy. */
public final class Snippets {
    private static final Set<String> NOT_TEXT = Set.of("true", "false", "yes", "no", "on", "off", "y", "n", "null");

    private Snippets() {}

    public static String text(String text) {
        return isPlain(text)
                ? text
                : '"' + escapeInvisible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Replaces what a terminal or a parser would act on, rather than show, by its escape sequence. */
    public static String escapeInvisible(String text) {
        StringBuilder escaped = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isInvisible(c)) {
                escaped = escaped != null ? escaped : new StringBuilder(text.substring(0, i));
                escaped.append(
                        c == '\n'
                                ? "\\n"
                                : "\\u" + HexFormat.of().withUpperCase().toHexDigits(c));
            } else if (escaped != null) {
                escaped.append(c);
            }
        }
        return escaped == null ? text : escaped.toString();
    }

    /** Controls, line separators, marks that reorder text, and non-characters. */
    public static boolean isInvisible(int c) {
        return c < 0x20
                || (c >= 0x7f && c <= 0x9f)
                || c == 0x200b
                || (c >= 0x2028 && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= 0xfdd0 && c <= 0xfdef)
                || c == 0xfeff
                || c == 0xfffe
                || c == 0xffff;
    }

    private static boolean isPlain(String text) {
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
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (String item : items) {
            list.add(text(item));
        }
        return list.toString();
    }

    /** Such as {@code env: [dev, staging]}. */
    public static String condition(Condition condition) {
        StringJoiner values = condition.isAtom() ? new StringJoiner("") : new StringJoiner(", ", "[", "]");
        for (int i = 0; i < condition.size(); i++) {
            values.add(condition.attribute().isBoolean() ? condition.valueName(i) : text(condition.valueName(i)));
        }
        return text(condition.attribute().name()) + ": " + values;
    }

    /** Like {@link #conditions}, but with {@code not} where that is the shorter way. */
    public static String shortest(Iterable<Condition> conditions) {
        StringJoiner map = new StringJoiner(", ", "{", "}");
        for (Condition condition : conditions) {
            Condition others = condition.size() > 2
                            && 2 * condition.size() > condition.attribute().size()
                    ? condition.negated()
                    : null;
            String name = text(condition.attribute().name()) + ": ";
            map.add(
                    others == null
                            ? condition(condition)
                            : name + "{not: " + condition(others).substring(name.length()) + "}");
        }
        return map.toString();
    }

    /** Such as <code>{env: prod, hotfix: true}</code>. */
    public static String conditions(Iterable<Condition> conditions) {
        StringJoiner map = new StringJoiner(", ", "{", "}");
        for (Condition condition : conditions) {
            map.add(condition(condition));
        }
        return map.toString();
    }

    /** Such as {@code env: [dev, prod]}. */
    public static String declaration(Attribute.Declaration declaration) {
        return text(declaration.name()) + ": " + (declaration.isBoolean() ? "boolean" : list(declaration.values()));
    }

    /** Such as {@code security.yaml:3}. A colon before a digit needs no quotes, outside of brackets. */
    public static String place(Place place) {
        return isPlain(place.source().label()) ? place.brief() : text(place.brief());
    }
}
