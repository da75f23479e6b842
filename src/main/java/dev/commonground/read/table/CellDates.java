package dev.commonground.read.table;

import dev.commonground.text.Names;
import dev.commonground.value.BadValue;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the dates within a cell, as people and spreadsheets spell them. It never guesses the order of day and month. */
final class CellDates {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?<![0-9a-z])(\\d{4}([-/.])\\d\\d?\\2\\d\\d?|\\d\\d?([-/.])\\d\\d?\\3\\d{4}|\\d\\d?/\\d\\d?/\\d\\d"
                    + "|\\d\\d?[ -]" + MONTH + "[ -]\\d\\d(?:\\d\\d)?|" + MONTH
                    + " \\d\\d?,? \\d{4})(?![0-9])(?:[T ]0?0:00(?::00(?:\\.0+)?)?(?![0-9:]))?");
    private static final Pattern REST = Pattern.compile("(?:[-<>=≤≥\\[\\]().,; ]|[T ]\\d\\d?:[0-9:.]++Z?)*+");

    private CellDates() {}

    /** Whether a cell holds dates, and otherwise only operators and times of day. */
    static boolean fill(String text) {
        Matcher dates = DATE.matcher(text);
        return dates.find() && REST.matcher(dates.replaceAll("")).matches();
    }

    /**
     * The text with each date rewritten as year, month and day.
     *
     * @throws BadValue if a date could mean two different days
     */
    static String respelled(String text) {
        return DATE.matcher(text).replaceAll(date -> iso(date.group(1)));
    }

    private static String iso(String date) {
        String[] parts = date.split("[-/., ]+", -1);
        if (parts[0].length() == 4 && Character.isDigit(date.charAt(0))) {
            return iso(parts[0], parts[1], parts[2]);
        }
        if (parts[2].length() < 4) {
            throw new BadValue(
                    "`" + date + "` is ambiguous: its year has only two digits",
                    "write year, month and day, such as `2026-03-01`.");
        }
        if (!Character.isDigit(date.charAt(0))) {
            return iso(parts[2], month(parts[0]), parts[1]);
        } else if (!Character.isDigit(parts[1].charAt(0))) {
            return iso(parts[2], month(parts[1]), parts[0]);
        }
        String dayFirst = iso(parts[2], parts[1], parts[0]);
        String monthFirst = iso(parts[2], parts[0], parts[1]);
        if (date.contains(".") || Integer.parseInt(parts[0]) > MONTHS.size() || dayFirst.equals(monthFirst)) {
            return dayFirst;
        } else if (Integer.parseInt(parts[1]) > MONTHS.size()) {
            return monthFirst;
        }
        throw new BadValue(
                "`" + date + "` is ambiguous: either the day or the month could come first",
                "write `" + dayFirst + "` or `" + monthFirst + "`, which is year, month and day.");
    }

    private static String month(String name) {
        return String.valueOf(MONTHS.indexOf(Names.fold(name).substring(0, 3)) + 1);
    }

    private static String iso(String year, String month, String day) {
        return year + (month.length() == 1 ? "-0" : "-") + month + (day.length() == 1 ? "-0" : "-") + day;
    }
}
