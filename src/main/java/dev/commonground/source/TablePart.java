package dev.commonground.source;

/** One table within a file. It turns lines and columns into names such as {@code Rates!B5}. Two parts are never equal. */
public final class TablePart {
    /** Such as {@code Rates!B5} or {@code Approval, row 3}; empty where the line says it all. */
    public interface Spots {
        String at(int line, int column);
    }

    private final String name;
    private final String ownerPath;
    private final Spots spots;

    /** @param ownerPath the file that names the table, or else the table's own */
    TablePart(String name, String ownerPath, Spots spots) {
        this.name = name;
        this.ownerPath = ownerPath;
        this.spots = spots;
    }

    String name() {
        return name;
    }

    String ownerPath() {
        return ownerPath;
    }

    Spots spots() {
        return spots;
    }
}
