package dev.commonground.read.table;

import dev.commonground.source.Cell;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenTable;
import java.util.List;

/**
 * The rows of a CSV or of a worksheet that are not empty, in order.
 *
 * @param id that of its table, unless an entry of {@code tables} gives one
 */
public record Sheet(String id, SourceFile source, WrittenTable.Format format, List<Line> lines) {

    /**
     * One row. It may end before the header does.
     *
     * @param isBanner whether some cell spans several columns, as a title or a heading above the header does
     */
    public record Line(int number, List<Cell> cells, boolean isBanner) {
        Cell cell(int index) {
            return index < cells.size() ? cells.get(index) : new Cell("", number, index + 1, null);
        }

        int filled() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }
}
