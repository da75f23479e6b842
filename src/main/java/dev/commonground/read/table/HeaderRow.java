package dev.commonground.read.table;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the header of a sheet below any titles. */
public final class HeaderRow {
    private static final int MOST_LINES_ABOVE = 50;

    private HeaderRow() {}

    /** The position of the header among the lines, or -1 if no line looks like a header with a row below it. */
    public static int of(Sheet sheet, @Nullable TableEntry entry) {
        List<Sheet.Line> lines = Lists.first(sheet.lines(), MOST_LINES_ABOVE);
        int candidates = Math.min(lines.size(), sheet.lines().size() - 1);
        List<WrittenRule.Reference> named = entry == null ? List.of() : entry.mentions();
        for (int at = 0; at < candidates && !named.isEmpty(); at++) {
            Sheet.Line line = lines.get(at);
            if (line.filled() > 1
                    && !line.isBanner()
                    && named.stream()
                            .allMatch(name -> line.cells().stream()
                                    .anyMatch(cell -> name.names(cell.text())
                                            || name.names(requireNonNull(entry).attributeOf(cell.text()))))) {
                return at;
            }
        }
        int widest = lines.stream()
                .filter(line -> !line.isBanner())
                .mapToInt(Sheet.Line::filled)
                .max()
                .orElse(0);
        for (int at = 0; at < candidates; at++) {
            Sheet.Line line = lines.get(at);
            Sheet.Line next = sheet.lines().get(at + 1);
            boolean standsApart = next.number() > line.number() + 1 && next.filled() > line.filled();
            if (!line.isBanner()
                    && line.filled() > 1
                    && 2 * line.filled() > widest
                    && !standsApart
                    && !isLabelled(line, widest)) {
                return at;
            }
        }
        return -1;
    }

    /** Whether a line is a label or a comment, such as {@code Owner: | security} or {@code # exported, by hand}. */
    private static boolean isLabelled(Sheet.Line line, int widest) {
        String first = line.cell(0).text();
        return line.filled() < widest && (first.endsWith(":") || first.startsWith("# "));
    }
}
