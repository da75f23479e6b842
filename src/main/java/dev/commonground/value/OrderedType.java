package dev.commonground.value;

import dev.commonground.text.Phrases;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type whose values are in a total order. The rest of the code passes a value around as the text that {@link #print} gives.
 *
 * @param <V> what the type compares and computes with
 */
public abstract sealed class OrderedType<V> implements ValueType, Comparator<V>
        permits DateTimeType, DateType, IntegerType, IpType, NumberType, TimeType, VersionType {

    /**
     * Reads a value. Two texts of one value give equal results.
     *
     * @throws BadValue if the text is no value of this type
     */
    public abstract V parse(String text);

    /** The spelling of a value. Equal values have the same, unless the type overrides {@link #identity}. */
    public abstract String print(V value);

    /**
     * A value strictly between two others that a person would pick as an example, or null if there is none. A null end is open, and
     * with both open there is always a value.
     */
    public abstract @Nullable V between(@Nullable V low, @Nullable V high);

    /**
     * The values that are nearest to a value of the {@link #wider} type, below it and above it; or just that value, if this type has it.
     *
     * @throws BadValue if the text is no value of the wider type either
     */
    public List<String> neighbours(String text) {
        return List.of(respell(text));
    }

    /**
     * The one spelling of a value that may be typed in another.
     *
     * @throws BadValue if the text is no value of this type
     */
    public final String respell(String text) {
        return print(parse(text));
    }

    /**
     * Rewrites a condition in the type's own notation, such as a network, as values and ranges of which one must be met. Any other text
     * comes back as it is.
     *
     * @throws BadValue if it has that notation, and makes no sense
     */
    public List<String> asRanges(String condition) {
        return List.of(condition);
    }

    /** Whether the first value follows the last, so that a range may run from a higher value to a lower one. */
    public boolean wrapsRound() {
        return false;
    }

    public final int compareTexts(String one, String other) {
        return compare(parse(one), parse(other));
    }

    public final boolean hasValueBetween(String low, String high) {
        return compareTexts(low, high) < 0 && between(parse(low), parse(high)) != null;
    }

    static String quoted(String text) {
        return "`" + Phrases.shortened(text, 60) + "`";
    }
}
