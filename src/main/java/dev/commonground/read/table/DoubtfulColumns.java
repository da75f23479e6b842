package dev.commonground.read.table;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.Cell;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notes an undeclared column whose header suggests that it is no input, such as a remark. Read as an input, it would hide overlaps. */
final class DoubtfulColumns {
    private static final Pattern REMARKS =
            Pattern.compile("(?:note|comment|remark|description|annotation|explanation|rationale|justification)s?");
    private static final Pattern ROW_NAMES =
            Pattern.compile("(?:rule|row)(?:[ _-]?(?:name|id|no\\.?|number|#))?|name|label");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> LOWER_ENDS = Set.of("min", "minimum", "from", "low", "lower", "start");
    private static final Set<String> UPPER_ENDS = Set.of("max", "maximum", "to", "until", "high", "upper", "end");

    private final ColumnUse use;
    private final String header;

    private DoubtfulColumns(ColumnUse use) {
        this.use = use;
        header = use.column().header();
    }

    static Optional<Finding> noteOn(ColumnUse use, boolean isQuantity) {
        DoubtfulColumns column = new DoubtfulColumns(use);
        // A DMN model says what each of its columns is, so there is no doubt.
        return use.table().format() == WrittenTable.Format.DMN
                ? Optional.empty()
                : column.remarks()
                        .or(column::rowNames)
                        .or(column::missingHeader)
                        .or(() -> isQuantity ? column.endsOfARange() : Optional.empty());
    }

    private Optional<Finding> remarks() {
        boolean applies = REMARKS.matcher(Names.fold(header)).matches();
        return noteIf(
                applies,
                "`" + header + "` looks like remarks, but is read as "
                        + (use.column().concludes() ? "what the rows conclude" : "a condition"),
                "if it holds remarks, check a copy without it; or name the table under `tables` in a policy file,"
                        + " and list the column under `ignore`. Until then, overlaps may be missed.");
    }

    private Optional<Finding> rowNames() {
        List<Cell> cells = use.cells();
        boolean applies = ROW_NAMES.matcher(Names.fold(header)).matches()
                && !use.column().concludes()
                && use.table().columns().stream()
                                .filter(column -> !column.concludes())
                                .count()
                        > 1
                && cells.stream()
                                .filter(cell -> !cell.isBlank())
                                .map(Cell::text)
                                .distinct()
                                .count()
                        == cells.size();
        return noteIf(
                applies,
                "`" + header + "` seems to name the rows, but is read as a condition, so no two of them overlap",
                "if it only names them, head it `id`.");
    }

    private Optional<Finding> missingHeader() {
        boolean applies = looksLikeACell(header)
                && use.table().columns().stream()
                        .filter(column -> looksLikeACell(column.header()))
                        .findFirst()
                        .filter(use.column()::equals)
                        .isPresent();
        return noteIf(
                applies,
                "`" + Phrases.shortened(header) + "` looks like a cell of a rule, but is read as the name of a column",
                "if the table has no header, add a row that names its columns. If it is a grid with values"
                        + " across the top, write a row for each of its cells.");
    }

    private static boolean looksLikeACell(String text) {
        return CellNumbers.fill(text) || CellDates.fill(text) || text.equals("-");
    }

    private Optional<Finding> endsOfARange() {
        if (use.index() + 1 == use.table().columns().size()) {
            return Optional.empty();
        }
        ColumnUse upper = new ColumnUse(use.table(), use.index() + 1);
        List<String> subject = subjectOf(use, LOWER_ENDS);
        boolean applies = subject != null
                && subject.equals(subjectOf(upper, UPPER_ENDS))
                && !upper.column().concludes()
                && holdsNoRange(use)
                && holdsNoRange(upper);
        return noteIf(
                applies,
                "`" + header + "` and `" + upper.column().header()
                        + "` are read as two inputs that must equal their cells, and not as the ends of a range",
                "if they are its ends, join them in one column, with cells such as `10..19`, `[10..20)` or `>= 20`."
                        + " Until then, no overlap or gap between the ranges is found.");
    }

    /** For a header that names one end of a range, such as {@code Min age}, its other words; else null. */
    private static @Nullable List<String> subjectOf(ColumnUse use, Set<String> ends) {
        List<String> words = Arrays.stream(BETWEEN_WORDS.split(use.column().header(), -1))
                .map(Names::fold)
                .toList();
        List<String> others =
                words.stream().filter(word -> !ends.contains(word)).toList();
        return others.size() < words.size() ? others : null;
    }

    private static boolean holdsNoRange(ColumnUse use) {
        return use.cells().stream().noneMatch(cell -> CellText.of(cell.text()).looksLikeARange());
    }

    private Optional<Finding> noteIf(boolean applies, String title, String advice) {
        return applies
                ? Optional.of(Finding.of(InputChecks.TABLE_READING, use.column().place(), title)
                        .fix(advice))
                : Optional.empty();
    }
}
