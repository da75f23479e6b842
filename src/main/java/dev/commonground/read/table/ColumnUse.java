package dev.commonground.read.table;

import dev.commonground.collect.Lists;
import dev.commonground.source.Cell;
import dev.commonground.source.WrittenTable;
import java.util.List;

/** One column of one table. */
record ColumnUse(WrittenTable table, int index) {
    WrittenTable.Column column() {
        return table.columns().get(index);
    }

    List<Cell> cells() {
        return Lists.mappedView(table.rows(), row -> row.cells().get(index));
    }
}
