package dev.commonground.read.xlsx;

import dev.commonground.source.Cell;
import dev.commonground.value.NumberType;
import dev.commonground.value.Types;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;

/** What the owner of a workbook sees in a cell. */
final class CellValues {
    /** Excel shows 15 significant digits. Further digits are only the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_EVEN);

    private static final Pattern LITERAL_PARTS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|(?i:general|am/pm|e[-+])");
    private static final Pattern SHOWS_A_COMPARISON = Pattern.compile("[^\\[]*[<>≤≥].*");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    /** The first day whose number is right. Excel counts 29 February 1900, which did not exist, as day 60. */
    private static final int FIRST_SOUND_DAY = 61;

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_DAY = 2_957_003;

    private final boolean countsFrom1904;
    private final Map<String, String> shared = new HashMap<>();

    CellValues(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    Cell of(org.dhatim.fastexcel.reader.Cell stored) {
        Object value = stored.getValue();
        String raw = Objects.toString(stored.getRawValue(), "");
        Cell cell = new Cell(
                raw, stored.getAddress().getRow() + 1, stored.getAddress().getColumn() + 1, null);
        if (stored.getType() == CellType.ERROR) {
            return cell.meaning(Cell.Fault.ofError(raw));
        } else if (stored.getType() == CellType.FORMULA && value == null) {
            return cell.meaning(
                    new Cell.Fault(
                            "the formula has no stored value",
                            "open the workbook in Excel or LibreOffice and save it, or type the value. For any value, let the formula give `-`."));
        } else if (value instanceof BigDecimal number) {
            return number(
                    cell,
                    number,
                    Objects.requireNonNullElse(stored.getDataFormatId(), 0),
                    Objects.toString(stored.getDataFormatString(), ""));
        } else if (value instanceof Boolean truth) {
            return exact(cell, truth.toString());
        }
        return new Cell(shared.computeIfAbsent(raw, CellValues::unescaped), cell.line(), cell.column(), null);
    }

    private static String unescaped(String raw) {
        return Cell.fromSheet(ESCAPE.matcher(raw)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    private Cell exact(Cell cell, String text) {
        String same = shared.computeIfAbsent(text, unused -> text);
        return new Cell(same, cell.line(), cell.column(), Cell.Exact.of(same));
    }

    private Cell number(Cell cell, BigDecimal stored, int formatId, String format) {
        BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
        if (Math.abs((long) number.scale()) > NumberType.MOST_DIGITS) {
            return cell.meaning(new Cell.Fault(
                    "the number is past the limit of " + NumberType.MOST_DIGITS + " digits", "type a shorter one."));
        } else if (SHOWS_A_COMPARISON.matcher(format).matches()) {
            return cell.meaning(new Cell.Fault(
                    "the cell's format shows a comparison, but the cell holds only " + number.toPlainString(),
                    "type the comparison as text, such as `>= " + number.toPlainString()
                            + "`, and take the format off."));
        }
        String code = format.isEmpty()
                ? builtIn(formatId)
                : LITERAL_PARTS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        boolean showsTime = code.contains("h") || code.contains("s");
        if (code.contains("d") || code.contains("y") || (code.contains("m") && !showsTime)) {
            return day(cell, number);
        } else if (showsTime) {
            return number.signum() >= 0 && secondsIn(number) < SECONDS_PER_DAY && !code.contains("[")
                    ? cell.meaning(new Cell.Clock(
                            Types.TIME,
                            LocalTime.ofSecondOfDay(secondsIn(number)).toString()))
                    : cell.meaning(new Cell.Fault(
                            "the cell holds a duration, which rules cannot test",
                            "give it as a number, such as of minutes."));
        }
        String digits = number.toPlainString();
        return exact(
                cell,
                format.matches("0{2,}") && digits.matches("\\d+")
                        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                        : digits);
    }

    /** For a number format that ECMA-376 predefines: {@code d} for a date, {@code h} for a time, and else an empty text. */
    private static String builtIn(int id) {
        if ((id >= 18 && id <= 21) || (id >= 32 && id <= 33) || (id >= 45 && id <= 47)) {
            return "h";
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : "";
    }

    /** Excel stores a time as a fraction of a day, which is seldom exact. */
    private static long secondsIn(BigDecimal days) {
        return Math.round(days.doubleValue() * SECONDS_PER_DAY);
    }

    private Cell day(Cell cell, BigDecimal serial) {
        if (serial.compareTo(BigDecimal.valueOf(countsFrom1904 ? 0 : FIRST_SOUND_DAY)) < 0
                || serial.compareTo(BigDecimal.valueOf(LAST_DAY + (countsFrom1904 ? 0 : 1_462))) > 0) {
            return cell.meaning(new Cell.Fault(
                    "the cell is formatted as a date, but holds " + serial.toPlainString(),
                    "format it as a number, or type the date as text, such as `1900-01-31`."));
        }
        LocalDateTime moment =
                (countsFrom1904 ? EPOCH_1904 : EPOCH_1900).atStartOfDay().plusSeconds(secondsIn(serial));
        return serial.scale() > 0
                ? cell.meaning(new Cell.Clock(Types.DATETIME, moment.toString()))
                : exact(cell, moment.toLocalDate().toString());
    }
}
