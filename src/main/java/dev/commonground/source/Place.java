package dev.commonground.source;

/**
 * A span of a file. Lines and columns count from 1, and columns count code points. Places are ordered by their start.
 *
 * @param endColumn the first column past the span, or {@link #LINE_END}
 */
public record Place(SourceFile source, int line, int column, int endLine, int endColumn) implements Comparable<Place> {
    /** Stands for the end of the line, whose length the reader may not know. */
    public static final int LINE_END = 0;

    /** From a position to the end of its line. */
    public Place(SourceFile source, int line, int column) {
        this(source, line, column, line, LINE_END);
    }

    /** From the start of this place to the start of another. */
    public Place upTo(Place next) {
        return new Place(source, line, column, next.line, next.column);
    }

    public static Place startOf(SourceFile source) {
        return new Place(source, 1, 1);
    }

    /** Such as {@code security.yaml:3}. */
    public String brief() {
        return source.label() + ":" + line;
    }

    /** Such as {@code Rates!B5} or {@code Approval, row 3}; empty outside of workbooks and DMN models. */
    public String spot() {
        TablePart part = source.part();
        return part == null ? "" : part.spots().at(line, column);
    }

    /** Such as {@code security.yaml:3} or {@code tariff.xlsx:5 (Rates!A5)}. */
    public String shown() {
        String spot = spot();
        return spot.isEmpty() ? brief() : brief() + " (" + spot + ")";
    }

    /** Such as {@code src/main/policies/security.yaml:3:5}, which editors follow. */
    public String full() {
        return source.projectPath() + ":" + line + ":" + column;
    }

    /** The place to show in a code review. A file in an artifact is not in the repository, so the POM that depends on it stands in. */
    public Place inRepository() {
        return source.isInArtifact() ? startOf(source) : this;
    }

    @Override
    public int compareTo(Place other) {
        int byFile = source.projectPath().compareTo(other.source.projectPath());
        byFile = byFile != 0 ? byFile : source.partName().compareTo(other.source.partName());
        if (byFile != 0) {
            return byFile;
        }
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }
}
