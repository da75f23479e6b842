package dev.commonground.source;

import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.value.ValueType;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a table.
 *
 * @param text as its owner sees it, on one line
 * @param meaning null where only the type of its column can tell
 */
public record Cell(
        String text, int line, int column, @Nullable Meaning meaning) implements Position {
    private static final Pattern BREAK =
            Pattern.compile(" *+[\\t-\\r\\u0085\\u00A0\\u2000-\\u200A\\u2028\\u2029\\u202F][\\s\\u00A0]*+");

    private static final Pattern WIDE_NUMBER = Pattern.compile("[ -@\\[\\]\\uFF05-\\uFF1E]++");

    /** What the format of the file has settled about a cell. */
    public sealed interface Meaning {}

    /** Values and ranges that need no further reading. An empty list means a blank cell. */
    public record Exact(List<String> values, boolean isNegated) implements Meaning {
        public static final Exact NOTHING = new Exact(List.of(), false);

        public static Exact of(String value) {
            return new Exact(List.of(value), false);
        }
    }

    /** A workbook's time of day or instant. Only an attribute that is declared with that type takes it. */
    public record Clock(ValueType type, String value) implements Meaning {}

    /** The cell cannot be read. */
    public record Fault(String title, String advice) implements Meaning {
        public static Fault ofError(String error) {
            return new Fault(
                    "the cell holds the error `" + Phrases.shortened(error) + "`",
                    "correct its formula, or type the value.");
        }
    }

    /** A cell as it was typed, with each line break or unusual space as one space. */
    public static Cell typed(String text, int line, int column) {
        return new Cell(oneLine(text), line, column, null);
    }

    public static String oneLine(String text) {
        String trimmed = Names.trim(text);
        for (int at = 0; at < trimmed.length(); at++) {
            if (trimmed.charAt(at) < ' ' || trimmed.charAt(at) > '~') {
                return BREAK.matcher(trimmed.replaceAll(" {2,}", " ")).replaceAll(" ");
            }
        }
        return trimmed;
    }

    /** Normalises a spreadsheet's text: one line, Unicode's form NFC, and ASCII digits for a number typed in full-width ones. */
    public static String fromSheet(String text) {
        String line = oneLine(text);
        return Normalizer.normalize(
                line, WIDE_NUMBER.matcher(line).matches() ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
    }

    public Cell meaning(Meaning settled) {
        return new Cell(text, line, column, settled);
    }

    public boolean isEmpty() {
        return text.isEmpty() && meaning == null;
    }

    /** Whether the cell is empty or a dash. Spreadsheets often turn a hyphen into a longer dash, so those count too. */
    public boolean isBlank() {
        return meaning == null
                ? text.isEmpty() || text.equals("-") || text.equals("–") || text.equals("—")
                : meaning instanceof Exact exact && exact.values().isEmpty();
    }

    @Override
    public boolean isBroken() {
        return false;
    }

    /** Such as {@code AB} for the 28th column. */
    public static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }
}
