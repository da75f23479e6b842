package dev.commonground.value;

import dev.commonground.text.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Exact decimals. */
public final class NumberType extends OrderedType<BigDecimal> {
    /** On each side of the point. Every finite {@code double} fits. */
    public static final int MOST_DIGITS = 400;

    /** The characters of numbers and of their ranges. */
    static final String SCHEMA_PATTERN = "^[-+0-9.eE<>=()\\[\\] ]+$";

    private static final Pattern SYNTAX =
            Pattern.compile("[-+]?(?:[0-9]++(?:\\.[0-9]*+)?|\\.[0-9]++)(?:[eE][-+]?([0-9]++))?");
    private static final int LONGEST_EXPONENT = 6;

    NumberType() {}

    @Override
    public String word() {
        return "number";
    }

    @Override
    public String withArticle() {
        return "a number";
    }

    @Override
    public boolean isNumber() {
        return true;
    }

    @Override
    public BigDecimal parse(String text) {
        return decimal(
                text,
                this,
                "write digits with no unit or separator, and a point before any decimals, such as `1500.25`.");
    }

    /** With no trailing zero after the point, and no exponent. */
    static BigDecimal decimal(String typed, ValueType type, String advice) {
        String text = Names.trim(typed);
        Matcher match = SYNTAX.matcher(text);
        if (!match.matches()) {
            throw new BadValue(quoted(text) + " is not " + type.withArticle(), advice);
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

    @Override
    public String print(BigDecimal value) {
        return value.toPlainString();
    }

    @Override
    public int compare(BigDecimal one, BigDecimal other) {
        return one.compareTo(other);
    }

    /** Of the values with the fewest decimals, the nearest to the lower end, or else to the upper one. */
    @Override
    public BigDecimal between(@Nullable BigDecimal low, @Nullable BigDecimal high) {
        if (low == null) {
            return high == null
                    ? BigDecimal.ZERO
                    : high.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        }
        for (int decimals = 0; ; decimals++) {
            BigDecimal next = low.setScale(decimals, RoundingMode.FLOOR).add(BigDecimal.ONE.movePointLeft(decimals));
            if (high == null || next.compareTo(high) < 0) {
                return next;
            }
        }
    }

    @Override
    public BigDecimal toJava(List<String> texts) {
        return new BigDecimal(texts.get(0));
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                List.of("number", "string"), SCHEMA_PATTERN, "Write a number, or a range such as \">= 7\".");
    }

    @Override
    public String inFeel(String value) {
        return value;
    }
}
