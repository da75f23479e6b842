package dev.commonground.read.dmn;

import dev.commonground.source.Cell;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of FEEL that compares an input with fixed values. */
final class Feel {
    private static final Pattern SPACE = Pattern.compile("(?:[\\s\\u00A0]++|//[^\\n]*+|/\\*(?s:.*?)\\*/)*+");
    private static final Pattern NUMBER = Pattern.compile("-? *+(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]++|\\\\(?s:.))*+)\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");
    private static final Pattern DAY =
            Pattern.compile("date\\s*+\\(\\s*+\"([^\"]*+)\"\\s*+\\)|@\"(\\d{4}-\\d\\d-\\d\\d)\"");
    private static final Pattern DAY_IN_PARTS =
            Pattern.compile("date\\s*+\\(\\s*+(\\d{4})\\s*+,\\s*+(\\d\\d?)\\s*+,\\s*+(\\d\\d?)\\s*+\\)");
    private static final Pattern WORD = Pattern.compile("(true|false|null)\\b");
    private static final Pattern NOT = Pattern.compile("not\\s*+\\(");
    private static final Pattern COMPARISON = Pattern.compile("<=|>=|<|>");
    private static final Pattern OPENING = Pattern.compile("[\\[(\\]]");
    private static final Pattern CLOSING = Pattern.compile("[\\[)\\]]");

    /**
     * Values, and ranges of a quantity.
     *
     * @param type null if there are none
     * @param nullAt where among them {@code null} stands, or -1
     */
    record Tests(@Nullable ValueType type, List<String> items, boolean isNegated, int nullAt, boolean hasRange) {
        boolean isOneValue() {
            return items.size() + (nullAt < 0 ? 0 : 1) == 1 && !isNegated && !hasRange;
        }
    }

    private final String text;
    private final List<String> items = new ArrayList<>();
    private @Nullable ValueType type;
    private int nullAt = -1;
    private boolean hasRange;
    private int at;

    private Feel(String text) {
        this.text = text;
    }

    /** Whether a cell has nothing but a dash, spaces and comments. */
    static boolean isAny(String text) {
        Feel feel = new Feel(text);
        feel.take("-");
        return feel.isAtEnd();
    }

    /**
     * The tests of a cell.
     *
     * @throws BadValue if it is anything more
     */
    static Tests parse(String text) {
        Feel feel = new Feel(text);
        boolean isWrapped = feel.take(NOT) != null;
        boolean isUnequal = !isWrapped && feel.take("!=");
        do {
            feel.test();
        } while (!isUnequal && feel.take(","));
        if ((isWrapped && !feel.take(")")) || !feel.isAtEnd()) {
            throw feel.beyond();
        }
        return new Tests(feel.type, feel.items, isWrapped || isUnequal, feel.nullAt, feel.hasRange);
    }

    private BadValue beyond() {
        String rest = STRING.matcher(text).replaceAll("");
        String cause = rest.contains("?")
                ? "it is an expression in `?`"
                : rest.matches("(?s).*(time|duration|@).*")
                        ? "it holds a time or a duration"
                        : rest.matches("(?s).*(?<!not|date)(?<=\\p{L})\\s*\\(.*")
                                ? "it calls a function"
                                : rest.replaceAll("\\b(not|date|true|false|null)\\b", "")
                                                .matches("(?s).*\\p{L}.*")
                                        ? "it names a variable, or a text that lacks its quotes"
                                        : "it is no value, range or list of those";
        return refused(cause);
    }

    private BadValue refused(String cause) {
        return new BadValue(
                "`" + Phrases.shortened(Cell.oneLine(text)) + "` cannot be checked: " + cause,
                "write fixed values, such as `\"a\", \"b\"`, `>= 7`, `[7..9)` or `not(\"a\")`, and compute the rest into an input. Or leave the table out, with `decisions` in an entry of `tables`.");
    }

    private void test() {
        Matcher comparison = take(COMPARISON);
        Matcher opening = comparison == null ? take(OPENING) : null;
        if (comparison != null) {
            items.add(comparison.group() + " " + end());
        } else if (opening != null) {
            String low = end();
            String high = take("..") ? end() : null;
            Matcher closing = take(CLOSING);
            if (high == null || closing == null) {
                throw beyond();
            }
            items.add((opening.group().equals("[") ? "[" : "(") + low + ".." + high
                    + (closing.group().equals("]") ? "]" : ")"));
        } else {
            take("=");
            String value = value();
            if (value == null) {
                nullAt = items.size();
            } else {
                items.add(value);
            }
        }
    }

    private String end() {
        String value = value();
        if (value == null || type == null || !type.hasOrder()) {
            throw refused("only numbers and dates have ranges here");
        }
        hasRange = true;
        return value;
    }

    /** Null for {@code null}. */
    private @Nullable String value() {
        Matcher found = take(NUMBER);
        if (found != null) {
            return typed(Types.NUMBER, found.group().replace(" ", ""));
        } else if ((found = take(STRING)) != null) {
            String value = ESCAPE.matcher(found.group(1))
                    .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1), escape.group(2))));
            if (value.isEmpty() || !value.equals(Cell.oneLine(value))) {
                throw refused("a value cannot be empty, have a space at either end, or hold a line break or a tab");
            }
            return typed(Types.TEXT, value);
        } else if ((found = take(DAY)) != null) {
            return typed(Types.DATE, found.group(found.group(1) != null ? 1 : 2));
        } else if ((found = take(DAY_IN_PARTS)) != null) {
            return typed(
                    Types.DATE, found.group(1) + "-" + twoDigits(found.group(2)) + "-" + twoDigits(found.group(3)));
        } else if ((found = take(WORD)) != null) {
            return found.group().equals("null") ? null : typed(Types.BOOLEAN, found.group());
        }
        throw beyond();
    }

    private static String twoDigits(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }

    private static String unescaped(@Nullable String code, String sign) {
        if (code != null) {
            return Character.toString(Integer.parseInt(code, 16));
        }
        return "nrt".contains(sign) ? "\n" : "\"'\\".contains(sign) ? sign : "\\" + sign;
    }

    private String typed(ValueType found, String value) {
        if (type != null && type != found) {
            throw refused("it has values of two types");
        }
        type = found;
        return found.hasOrder() ? found.order().respell(value) : value;
    }

    private void skipSpace() {
        if (at == text.length() || (text.charAt(at) > '/' && text.charAt(at) <= '~')) {
            return;
        }
        Matcher space = SPACE.matcher(text).region(at, text.length());
        at = space.lookingAt() ? space.end() : at;
    }

    private boolean isAtEnd() {
        skipSpace();
        return at == text.length();
    }

    private boolean take(String sign) {
        skipSpace();
        boolean isThere = text.startsWith(sign, at);
        at += isThere ? sign.length() : 0;
        return isThere;
    }

    private @Nullable Matcher take(Pattern token) {
        skipSpace();
        Matcher found = token.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            return null;
        }
        at = found.end();
        return found;
    }
}
