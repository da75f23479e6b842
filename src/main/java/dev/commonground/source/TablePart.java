package dev.commonground.source;

/** One table of a file, which names the places in it as its owner would. Each is equal only to itself. */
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
