package dev.commonground.source;

import dev.commonground.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table as its file has it, less the columns that are left out.
 *
 * @param id without the team
 * @param entry null if no policy file names it
 * @param obstacle why it cannot be merged, or null
 */
public record WrittenTable(
        String id,
        Place place,
        Format format,
        HitPolicy hitPolicy,
        List<Column> columns,
        List<Row> rows,
        @Nullable TableEntry entry,
        @Nullable Obstacle obstacle) {
    public WrittenTable {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** The kind of file, as far as that changes how its cells are read. */
    public enum Format {
        SHEET,
        /** A CSV with semicolons, as it is saved where the comma is the decimal mark. */
        SEMICOLONS,
        DMN
    }

    /**
     * A column, with what the file states about it.
     *
     * @param values the values or ranges that the file allows; empty if it does not say
     */
    public record Column(
            String header,
            String attribute,
            boolean concludes,
            Place place,
            @Nullable ValueType type,
            List<String> values) {}

    /**
     * A row, with a cell for each column.
     *
     * @param name its number, or its cell under {@code id}
     * @param rank the lower wins, if the hit policy goes by ranks
     * @param isDefault whether it stands for DMN's default outputs
     */
    public record Row(String name, Place place, int rank, boolean isDefault, List<Cell> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    /**
     * A cell or a hit policy that no merged policy can hold.
     *
     * @param hidesOutputs whether only the conditions of the rows can be checked
     */
    public record Obstacle(Place place, String cause, boolean hidesOutputs) {}

    public SourceFile source() {
        return place.source();
    }

    /** Whether its columns declare their attributes. A sheet that a policy file names uses declared ones instead. */
    public boolean declares() {
        return format == Format.DMN || entry == null;
    }

    public boolean hidesOutputs() {
        return obstacle != null && obstacle.hidesOutputs();
    }

    /** The id by which {@code yieldsTo} names it: that of its entry, which may stand for several decisions. */
    public String wholeId() {
        return entry == null ? id : entry.id();
    }

    /** The name of the boolean that its rows conclude if their real outputs cannot be represented. */
    public String matchName() {
        return "a row of " + id + " matches";
    }
}
