package dev.commonground.value;

import dev.commonground.text.Names;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day, to the second, in no time zone. */
public final class TimeType extends OrderedType<LocalTime> {
    private static final Pattern SYNTAX = Pattern.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?");
    private static final int SECONDS_PER_DAY = 86_400;

    TimeType() {}

    @Override
    public String word() {
        return "time";
    }

    @Override
    public String withArticle() {
        return "a time of day";
    }

    @Override
    public LocalTime parse(String typed) {
        Matcher match = SYNTAX.matcher(Names.trim(typed));
        if (!match.matches()) {
            throw new BadValue(
                    quoted(Names.trim(typed)) + " is not a time of day",
                    "write one from `00:00` to `23:59:59`, with no time zone. For the rest of the day, leave the end out, such as `\">= 22:00\"`.");
        }
        return LocalTime.of(
                Integer.parseInt(match.group(1)),
                Integer.parseInt(match.group(2)),
                match.group(3) == null ? 0 : Integer.parseInt(match.group(3)));
    }

    @Override
    public String print(LocalTime value) {
        return value.toString();
    }

    @Override
    public int compare(LocalTime one, LocalTime other) {
        return one.compareTo(other);
    }

    /** The nearest whole hour, or else minute, or else second. */
    @Override
    public @Nullable LocalTime between(@Nullable LocalTime low, @Nullable LocalTime high) {
        int end = high == null ? SECONDS_PER_DAY : high.toSecondOfDay();
        for (int unit : List.of(3_600, 60, 1)) {
            int second = low == null ? Math.floorDiv(end - 1, unit) * unit : (low.toSecondOfDay() / unit + 1) * unit;
            if (second >= 0 && second < end) {
                return low == null && high == null ? LocalTime.NOON : LocalTime.ofSecondOfDay(second);
            }
        }
        return null;
    }

    @Override
    public boolean wrapsRound() {
        return true;
    }

    /** A clock's {@link LocalTime} has fractions of a second, which do not count. */
    @Override
    public String textOf(Object value) {
        return value instanceof LocalTime time ? print(time.truncatedTo(ChronoUnit.SECONDS)) : value.toString();
    }

    @Override
    public LocalTime toJava(List<String> texts) {
        return parse(texts.get(0));
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                "string",
                "^[0-9:.<>=()\\[\\] ]+$",
                "Write a time such as \"09:30\", or a range such as \"22:00..06:00\".");
    }

    @Override
    public String inFeel(String value) {
        return "time(\"" + DateTimeFormatter.ISO_LOCAL_TIME.format(parse(value)) + "\")";
    }
}
