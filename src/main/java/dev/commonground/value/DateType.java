package dev.commonground.value;

import dev.commonground.text.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The days of the years 0000 to 9999. */
public final class DateType extends OrderedType<LocalDate> {
    private static final Pattern SYNTAX = Pattern.compile("([0-9]{4})-([0-9]{2})-([0-9]{2})");
    private static final int LAST_YEAR = 9999;

    DateType() {}

    @Override
    public String word() {
        return "date";
    }

    @Override
    public String withArticle() {
        return "a date";
    }

    @Override
    public LocalDate parse(String typed) {
        String text = Names.trim(typed);
        Matcher match = SYNTAX.matcher(text);
        if (!match.matches()) {
            throw new BadValue(
                    quoted(text) + " is not a date",
                    "write year, month and day, such as `2026-03-01`, with no time. There is no clock: give today's date as a fact.");
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(match.group(1)),
                    Integer.parseInt(match.group(2)),
                    Integer.parseInt(match.group(3)));
        } catch (DateTimeException noSuchDay) {
            throw new BadValue(
                    quoted(text) + " is not a day of the calendar", "correct it; the order is year, month, day.");
        }
    }

    @Override
    public String print(LocalDate value) {
        return value.toString();
    }

    @Override
    public int compare(LocalDate one, LocalDate other) {
        return one.compareTo(other);
    }

    @Override
    public @Nullable LocalDate between(@Nullable LocalDate low, @Nullable LocalDate high) {
        LocalDate day = low != null ? low.plusDays(1) : high != null ? high.minusDays(1) : LocalDate.EPOCH;
        return day.getYear() >= 0 && day.getYear() <= LAST_YEAR && (high == null || day.isBefore(high)) ? day : null;
    }

    /** SnakeYAML gives a day as the {@link Date} of its start in UTC. */
    @Override
    public String textOf(Object value) {
        return value.getClass() == Date.class
                ? Types.DATETIME.textOf(value).replace("T00:00:00Z", "")
                : value.toString();
    }

    @Override
    public LocalDate toJava(List<String> texts) {
        return parse(texts.get(0));
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                "string", "^[-0-9.<>=()\\[\\] ]+$", "Write a date such as 2026-03-01, or a range of dates.");
    }

    @Override
    public String inFeel(String value) {
        return "date(\"" + value + "\")";
    }
}
