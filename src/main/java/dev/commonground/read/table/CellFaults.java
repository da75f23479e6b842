package dev.commonground.read.table;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.tree.NameReader;
import dev.commonground.source.Cell;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports the cells and names of a table that are wrong whatever their type is. */
final class CellFaults {
    /** One mistake may be in every row of a column. */
    private static final int MOST_PER_COLUMN = 20;

    /** What a formula leaves in a cell if it fails, in any language. */
    private static final Pattern ERROR = Pattern.compile("#(N/A|NV|GETTING_DATA|[\\p{Lu}/0¡¿]++[!?])|#{3,}");

    private CellFaults() {}

    static void report(WrittenTable table, FileProblems problems) {
        for (int at = 0; at < table.columns().size(); at++) {
            WrittenTable.Column column = table.columns().get(at);
            Cell.Fault ofName = ofName(column.attribute());
            if (ofName != null) {
                problems.refuse(column.place(), ofName.title(), ofName.advice());
            }
            column.values().stream()
                    .map(CellFaults::ofText)
                    .filter(Objects::nonNull)
                    .forEach(fault -> problems.refuse(column.place(), fault.title(), fault.advice()));
            Limited errors = new Limited(table, problems);
            for (WrittenTable.Row row : table.rows()) {
                Cell.Fault fault = of(row.cells().get(at));
                if (fault != null) {
                    errors.add(row.cells().get(at), fault.title(), fault.advice());
                }
            }
            errors.close(column);
        }
        Stream.concat(Stream.of(table.id()), table.rows().stream().map(WrittenTable.Row::name))
                .map(CellFaults::ofText)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(fault -> problems.refuse(table.place(), fault.title(), fault.advice()));
    }

    static Cell.@Nullable Fault of(Cell cell) {
        if (cell.meaning() instanceof Cell.Exact exact) {
            return exact.values().stream()
                    .map(CellFaults::ofText)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        if (cell.meaning() instanceof Cell.Fault fault) {
            return fault;
        }
        return cell.text().startsWith("#") && ERROR.matcher(cell.text()).matches()
                ? Cell.Fault.ofError(cell.text())
                : ofText(cell.text());
    }

    private static Cell.@Nullable Fault ofName(String name) {
        if (name.length() > ReadLimits.ATTRIBUTE_NAME || Names.isNegation(name)) {
            return new Cell.Fault(
                    "`" + Phrases.shortened(name) + "` cannot be the name of an attribute: it "
                            + (Names.isNegation(name)
                                    ? "would read as a negation"
                                    : "is longer than the limit of " + ReadLimits.ATTRIBUTE_NAME + " characters"),
                    "rename the column, or give it another name under `columns` in its entry of `tables`.");
        }
        return ofText(name);
    }

    private static Cell.@Nullable Fault ofText(String text) {
        if (text.length() > ReadLimits.TABLE.token()) {
            return new Cell.Fault(
                    "the cell is longer than the limit of " + Phrases.count(ReadLimits.TABLE.token(), "character"),
                    "shorten it.");
        }
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if ((c < ' ' || c > '~') && (c == 0xfffd || NameReader.isHidden(text, at))) {
                return new Cell.Fault(
                        "`" + Phrases.shortened(text) + "` holds "
                                + (c == 0xfffd
                                        ? "a character that was lost in a change of encoding"
                                        : "the invisible character " + NameReader.codePoint(c)),
                        "type it again.");
            }
        }
        return null;
    }

    /** The first errors of one column, and the count of the rest. */
    static final class Limited {
        private final WrittenTable table;
        private final FileProblems problems;
        private int count;

        Limited(WrittenTable table, FileProblems problems) {
            this.table = table;
            this.problems = problems;
        }

        void add(Cell cell, String title, String advice) {
            if (++count <= MOST_PER_COLUMN) {
                problems.refuse(cell.in(table.source()), title, advice);
            }
        }

        void close(WrittenTable.Column column) {
            if (count > MOST_PER_COLUMN) {
                problems.refuse(
                        column.place(),
                        Phrases.count(count - MOST_PER_COLUMN, "more cell") + " under `" + column.header()
                                + "` cannot be read either",
                        "correct those that are listed, and run again.");
            }
        }
    }
}
