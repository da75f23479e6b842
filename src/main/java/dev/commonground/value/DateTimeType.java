package dev.commonground.value;

import dev.commonground.text.Names;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The instants of the years 0000 to 9999, to the nanosecond. They are spelled in UTC. */
public final class DateTimeType extends OrderedType<Instant> {
    private static final Pattern SYNTAX = Pattern.compile(
            "(?i)(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?) ?(?:Z|([-+]\\d\\d(?::?\\d\\d)?))?)?");
    private static final Instant FIRST = Instant.parse("0000-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999999999Z");

    DateTimeType() {}

    @Override
    public String word() {
        return "datetime";
    }

    @Override
    public String withArticle() {
        return "a date and time";
    }

    @Override
    public Instant parse(String typed) {
        Matcher match = SYNTAX.matcher(Names.trim(typed));
        Instant instant = match.matches() ? instantOf(match) : null;
        if (instant == null || !exists(instant)) {
            throw new BadValue(
                    quoted(Names.trim(typed)) + " is not a date and time",
                    "write one such as `2026-03-01T09:30:00Z` or `2026-03-01T09:30+01:00`. With no offset, it is UTC.");
        }
        return instant;
    }

    private static @Nullable Instant instantOf(Matcher match) {
        try {
            return LocalDate.parse(match.group(1))
                    .atTime(match.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(match.group(2)))
                    .toInstant(match.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(match.group(3)));
        } catch (DateTimeException notOnTheCalendar) {
            return null;
        }
    }

    private static boolean exists(Instant instant) {
        return !instant.isBefore(FIRST) && !instant.isAfter(LAST);
    }

    @Override
    public String print(Instant value) {
        return value.toString();
    }

    @Override
    public int compare(Instant one, Instant other) {
        return one.compareTo(other);
    }

    /** An hour away, or else a second, or else as little as there is. */
    @Override
    public @Nullable Instant between(@Nullable Instant low, @Nullable Instant high) {
        for (ChronoUnit unit : List.of(ChronoUnit.HOURS, ChronoUnit.SECONDS, ChronoUnit.NANOS)) {
            Instant near = low != null ? low.plus(1, unit) : high != null ? high.minus(1, unit) : Instant.EPOCH;
            if (exists(near) && (high == null || near.isBefore(high))) {
                return near;
            }
        }
        return null;
    }

    /** SnakeYAML gives a timestamp as a {@link Date}. */
    @Override
    @SuppressWarnings("JavaUtilDate")
    public String textOf(Object value) {
        if (value instanceof Date date) {
            return print(Instant.ofEpochMilli(date.getTime()));
        }
        return value instanceof ZonedDateTime zoned ? print(zoned.toInstant()) : value.toString();
    }

    @Override
    public Instant toJava(List<String> texts) {
        return parse(texts.get(0));
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                "string", "^[-+0-9:.TtZz<>=()\\[\\] ]+$", "Write an instant such as 2026-03-01T09:30:00Z, or a range.");
    }

    @Override
    public String inFeel(String value) {
        return "date and time(\"" + value + "\")";
    }
}
