package dev.commonground.read.table;

import dev.commonground.source.WrittenTable;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the numbers within the cells of one table. A comma may separate list items, decimals or thousands. If it could be two of these, the
 * cell is refused.
 */
final class CellNumbers {
    private static final Pattern NUMBER = Pattern.compile("(\\d++(?:(?:[.,'’]| (?=\\d{3}(?!\\d)))\\d++)*+)( ?%)?");
    private static final Pattern ONLY_NUMBERS =
            Pattern.compile("(?:[-+−–<>=≤≥\\[\\]().,;'’% 0-9]|(?<=\\d)[eE](?=[-+]?\\d))*+");
    private static final Pattern CODE = Pattern.compile("0\\d++|\\d++(?:\\.\\d++){2,}+");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,](\\d++))?");
    private static final Pattern ONE_COMMA = Pattern.compile("\\d++,\\d++");
    private static final Pattern ONE_POINT = Pattern.compile("\\d++\\.\\d++");
    private static final Pattern ONE_COMPARISON = Pattern.compile("[<>≤≥]=? ?[-−]?\\d++,\\d++ ?%?|[-−]?\\d++,\\d++ ?%");
    private static final Pattern ONE_RANGE =
            Pattern.compile("[\\[(\\]]? ?-?\\d++(?:,\\d++)? ?%? ?\\.\\. ?-?\\d++(?:,\\d++)? ?%? ?[\\])\\[]?");

    private final boolean hasSemicolons;
    private boolean hasDecimalCommas;
    private boolean hasDecimalPoints;

    CellNumbers(WrittenTable.Format format) {
        hasSemicolons = format == WrittenTable.Format.SEMICOLONS;
    }

    /** Whether a cell holds numbers, and otherwise only operators. A code such as {@code 007} or {@code 1.2.3} is no number. */
    static boolean fill(String text) {
        return ONLY_NUMBERS.matcher(text).matches()
                && NUMBER.matcher(text).find()
                && (!CODE.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** Takes note of how one cell marks its decimals, if that is certain. */
    void learn(String text, boolean isConclusion) {
        for (Matcher number = NUMBER.matcher(text); number.find(); ) {
            String digits = number.group(1);
            if (!MAY_BE_THOUSANDS.matcher(digits).matches()) {
                hasDecimalPoints |= ONE_POINT.matcher(digits).matches();
                hasDecimalCommas |= ONE_COMMA.matcher(digits).matches()
                        && (holdsNoList(text, isConclusion) || (hasSemicolons && !isLikeAList(digits)));
            }
        }
    }

    /** Whether the numbers around a comma could be a list. Nobody lists a number after a greater one, or with a leading zero. */
    private static boolean isLikeAList(String digits) {
        String first = digits.substring(0, digits.indexOf(','));
        String second = digits.substring(first.length() + 1);
        return !second.startsWith("0")
                && Comparator.comparingInt(String::length)
                                .thenComparing(Comparator.naturalOrder())
                                .compare(first, second)
                        < 0;
    }

    private boolean holdsNoList(String text, boolean isConclusion) {
        return isConclusion
                || ONE_COMPARISON.matcher(text).matches()
                || (hasSemicolons && ONE_RANGE.matcher(text).matches());
    }

    /**
     * The text with each number rewritten as digits and a decimal point.
     *
     * @throws BadValue if a number could be read in two ways
     */
    String respelled(String text, ValueType type, boolean isConclusion) {
        return NUMBER.matcher(text.replace('−', '-')).replaceAll(number -> {
            String plain = plain(number.group(1), type, holdsNoList(text, isConclusion));
            return number.group(2) == null
                    ? plain
                    : Types.NUMBER
                            .parse(plain)
                            .movePointLeft(2)
                            .stripTrailingZeros()
                            .toPlainString();
        });
    }

    private String plain(String digits, ValueType type, boolean isNoList) {
        Matcher thousands = MAY_BE_THOUSANDS.matcher(digits);
        if (thousands.matches()) {
            if (thousands.group(1).equals(".") && !hasDecimalCommas && (!hasSemicolons || hasDecimalPoints)) {
                return digits;
            }
            String decimals = digits.replace(',', '.');
            throw new BadValue(
                    "`" + digits + "` is ambiguous: the " + (digits.contains(",") ? "comma" : "point")
                            + " could mark thousands or decimals",
                    "write `" + digits.replaceAll("\\D", "") + "`, or `" + decimals + "0` for the decimals"
                            + (isNoList ? "." : ". A list has a space after each comma."));
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (grouped.matches() && (isNoList || !grouped.group(1).equals(","))) {
            String decimals = grouped.group(2);
            return decimals == null
                    ? digits.replaceAll("\\D", "")
                    : digits.substring(0, grouped.start(2)).replaceAll("\\D", "") + "." + decimals;
        }
        if (ONE_COMMA.matcher(digits).matches()
                && (isNoList || (type != Types.INTEGER && hasDecimalCommas && !hasDecimalPoints))) {
            return digits.replace(',', '.');
        }
        if (grouped.matches() || (ONE_COMMA.matcher(digits).matches() && type != Types.INTEGER)) {
            throw new BadValue(
                    "`" + Phrases.shortened(digits) + "` is ambiguous: it could be one number or a list",
                    "write `" + Phrases.shortened(digits.replace(",", grouped.matches() ? "" : "."))
                            + "` for the number, or `" + Phrases.shortened(digits.replace(",", ", "))
                            + "` for the list.");
        }
        return digits;
    }
}
