package dev.commonground.source;

import static java.util.Objects.requireNonNull;

import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.OrderedType;
import dev.commonground.value.ValueType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ranges in one piece of text: {@code >= 7}, {@code 7..9} and {@code [7..9)}. */
public final class RangeText {
    private RangeText() {}

    /** Null if the text does not have the form of a range. Its bounds are not looked at. */
    public static Constraint.@Nullable Range parse(String text) {
        if (text.startsWith("<") || text.startsWith(">")) {
            boolean isIncluded = text.startsWith("=", 1);
            Constraint.Bound bound = bound(text.substring(isIncluded ? 2 : 1), isIncluded);
            return text.startsWith(">") ? new Constraint.Range(bound, null) : new Constraint.Range(null, bound);
        }
        int dots = text.indexOf("..");
        if (dots <= 0 || dots + 2 == text.length() || text.contains("...")) {
            return null;
        }
        char open = text.charAt(0);
        char close = text.charAt(text.length() - 1);
        int brackets = "[(]".indexOf(open) >= 0 && "])[".indexOf(close) >= 0 ? 1 : 0;
        return new Constraint.Range(
                bound(text.substring(brackets, dots), brackets == 0 || open == '['),
                bound(text.substring(dots + 2, text.length() - brackets), brackets == 0 || close == ']'));
    }

    /**
     * A condition on an ordered type as values and plain ranges, of which one must be met. This resolves the type's own notation, and a
     * range that wraps round.
     *
     * @throws BadValue if it has such a form, and makes no sense
     */
    public static List<String> plain(ValueType type, String condition) {
        Constraint.Range range = type.order().wrapsRound() ? parse(condition) : null;
        List<String> bounds = range == null ? List.of() : range.bounds();
        if (range != null && bounds.size() == 2 && type.order().compareTexts(bounds.get(0), bounds.get(1)) > 0) {
            Constraint.Range evening = new Constraint.Range(range.low(), null);
            Constraint.Range morning = new Constraint.Range(null, range.high());
            return Stream.of(evening, morning)
                    .filter(part -> hasAValue(type.order(), part))
                    .map(RangeText::of)
                    .toList();
        }
        return type.order().asRanges(condition);
    }

    /** For a range with one bound. There is no time before 00:00, for example. */
    private static <V> boolean hasAValue(OrderedType<V> type, Constraint.Range range) {
        Constraint.Bound only = requireNonNull(range.low() == null ? range.high() : range.low());
        V value = type.parse(only.value().text());
        return only.isIncluded()
                || (range.low() == null ? type.between(null, value) : type.between(value, null)) != null;
    }

    private static Constraint.Bound bound(String text, boolean isIncluded) {
        return new Constraint.Bound(new Constraint.Literal(Names.trim(text), false), isIncluded);
    }

    public static String of(Constraint.Range range) {
        Constraint.Bound low = range.low();
        Constraint.Bound high = range.high();
        if (low == null || high == null) {
            Constraint.Bound only = requireNonNull(low == null ? high : low);
            return (low == null ? "<" : ">")
                    + (only.isIncluded() ? "= " : " ")
                    + only.value().text();
        }
        String ends = low.value().text() + ".." + high.value().text();
        return low.isIncluded() && high.isIncluded()
                ? ends
                : (low.isIncluded() ? "[" : "(") + ends + (high.isIncluded() ? "]" : ")");
    }

    /** Like {@link #of}, but a range of one value is that value. */
    public static String brief(Constraint.Range range) {
        Constraint.Bound low = range.low();
        return low != null && low.isIncluded() && low.equals(range.high())
                ? low.value().text()
                : of(range);
    }

    /**
     * Reads a value or a range, and gives its bounds their one spelling.
     *
     * @throws BadValue if it is neither
     */
    public static Constraint.Range valueOrRange(ValueType type, String text) {
        Constraint.Range typed = parse(text);
        if (typed == null) {
            Constraint.Bound only = new Constraint.Bound(Constraint.Literal.of(type, text), true);
            return new Constraint.Range(only, only);
        }
        return new Constraint.Range(respelled(type, typed.low()), respelled(type, typed.high()));
    }

    /**
     * Like {@link #valueOrRange}, but some value must lie in it.
     *
     * @throws BadValue if none does
     */
    public static Constraint.Range nonEmpty(ValueType type, String text) {
        Constraint.Range range = valueOrRange(type, text);
        Constraint.Bound low = range.low();
        Constraint.Bound high = range.high();
        if (low == null || high == null) {
            return range;
        }
        int order = type.order().compareTexts(low.value().text(), high.value().text());
        boolean holdsAnEnd = order == 0
                ? low.isIncluded() && high.isIncluded()
                : order < 0 && (low.isIncluded() || high.isIncluded());
        if (!holdsAnEnd
                && !type.order()
                        .hasValueBetween(low.value().text(), high.value().text())) {
            throw new BadValue(
                    "no value lies in `" + Phrases.shortened(text, 60) + "`",
                    "correct the range, with its lower end first.");
        }
        return range;
    }

    private static Constraint.@Nullable Bound respelled(ValueType type, Constraint.@Nullable Bound bound) {
        return bound == null
                ? null
                : new Constraint.Bound(Constraint.Literal.of(type, bound.value().text()), bound.isIncluded());
    }
}
