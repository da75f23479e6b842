package dev.commonground.source;

import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Integers, numbers and dates as exact decimals: a date is its count of days since 1970. */
public final class Quantities {
    /** On each side of the point. Every finite {@code double} fits. */
    public static final int MOST_DIGITS = 400;

    public static final BigDecimal FIRST_DAY =
            BigDecimal.valueOf(LocalDate.of(0, 1, 1).toEpochDay());
    public static final BigDecimal LAST_DAY =
            BigDecimal.valueOf(LocalDate.of(9999, 12, 31).toEpochDay());

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:[0-9]++(?:\\.[0-9]*+)?|\\.[0-9]++)(?:[eE][-+]?([0-9]++))?");
    private static final Pattern DATE = Pattern.compile("([0-9]{4})-([0-9]{2})-([0-9]{2})");
    private static final int LONGEST_EXPONENT = 6;
    private static final int MOST_PLAIN_DIGITS = 18;

    private Quantities() {}

    /** Equal values come out equal: with no trailing zero after the point, and no exponent. */
    public static BigDecimal parse(Type type, String typed) {
        String text = Names.trim(typed);
        if (type == Type.DATE) {
            return day(text);
        }
        BigDecimal number = number(text, type);
        if (type == Type.INTEGER && number.scale() > 0) {
            throw new BadValue(
                    quoted(text) + " is not an integer",
                    "write a whole number, or declare the attribute as a `number`.");
        }
        return number;
    }

    /** Nearly all numbers are a few digits with at most a point, and need no pattern. Null for any other text. */
    private static @Nullable BigDecimal plainNumber(String text) {
        long digits = 0;
        int point = text.indexOf('.');
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (at == MOST_PLAIN_DIGITS || (at == point ? at == 0 : c < '0' || c > '9')) {
                return null;
            }
            digits = at == point ? digits : 10 * digits + c - '0';
        }
        int scale = point < 0 ? 0 : text.length() - 1 - point;
        for (; scale > 0 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return text.isEmpty() ? null : BigDecimal.valueOf(digits, scale);
    }

    private static BigDecimal number(String text, Type type) {
        BigDecimal plain = plainNumber(text);
        if (plain != null) {
            return plain;
        }
        Matcher match = NUMBER.matcher(text);
        if (!match.matches()) {
            throw new BadValue(
                    quoted(text) + " is not " + type.withArticle(),
                    type == Type.INTEGER
                            ? "write digits with no unit or separator, such as `1500`."
                            : "write digits with no unit or separator, and a point before any decimals, such as `1500.25`.");
        }
        boolean isSmall = text.length() <= 3 * MOST_DIGITS
                && (match.group(1) == null || match.group(1).length() <= LONGEST_EXPONENT);
        BigDecimal number = isSmall ? new BigDecimal(text).stripTrailingZeros() : null;
        if (number == null || number.scale() > MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS) {
            throw new BadValue(
                    quoted(text) + " is past the limit of " + MOST_DIGITS + " digits before or after the point",
                    "write a shorter number. For a range with no end, leave that bound out, such as `\">= 0\"`.");
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    private static BigDecimal day(String text) {
        Matcher match = DATE.matcher(text);
        if (!match.matches()) {
            throw new BadValue(
                    quoted(text) + " is not a date",
                    "write year, month and day, such as `2026-03-01`, with no time. There is no clock: give today's date as a fact.");
        }
        try {
            return BigDecimal.valueOf(LocalDate.of(
                            Integer.parseInt(match.group(1)),
                            Integer.parseInt(match.group(2)),
                            Integer.parseInt(match.group(3)))
                    .toEpochDay());
        } catch (DateTimeException noSuchDay) {
            throw new BadValue(
                    quoted(text) + " is not a day of the calendar", "correct it; the order is year, month, day.");
        }
    }

    public static String print(Type type, BigDecimal value) {
        return type == Type.DATE ? LocalDate.ofEpochDay(value.longValueExact()).toString() : value.toPlainString();
    }

    /** As a value of a condition. */
    public static Constraint.Literal literal(Type type, BigDecimal value) {
        return new Constraint.Literal(print(type, value), type != Type.DATE);
    }

    /**
     * A value or a range, with its bounds in their one spelling.
     *
     * @throws BadValue if it is neither
     */
    public static Constraint.Range range(Type type, String text) {
        Constraint.Range typed = RangeText.parse(text);
        if (typed == null) {
            Constraint.Bound only = new Constraint.Bound(literal(type, parse(type, text)), true);
            return new Constraint.Range(only, only);
        }
        return new Constraint.Range(spelled(type, typed.low()), spelled(type, typed.high()));
    }

    /**
     * Like {@link #range}, but some value must lie in it.
     *
     * @throws BadValue if none does
     */
    public static Constraint.Range possibleRange(Type type, String text) {
        Constraint.Range range = range(type, text);
        Constraint.Bound low = range.low();
        Constraint.Bound high = range.high();
        if (low != null && high != null) {
            BigDecimal width = parse(type, high.value().text())
                    .subtract(parse(type, low.value().text()));
            int left = (low.isIncluded() ? 0 : 1) + (high.isIncluded() ? 0 : 1);
            if (type == Type.NUMBER
                    ? width.signum() < Math.min(left, 1)
                    : width.compareTo(BigDecimal.valueOf(left)) < 0) {
                throw new BadValue("no value lies in " + quoted(text), "correct the range, with its lower end first.");
            }
        }
        return range;
    }

    private static Constraint.@Nullable Bound spelled(Type type, Constraint.@Nullable Bound bound) {
        return bound == null
                ? null
                : new Constraint.Bound(literal(type, parse(type, bound.value().text())), bound.isIncluded());
    }

    private static String quoted(String text) {
        return "`" + Phrases.shortened(text, 60) + "`";
    }
}
