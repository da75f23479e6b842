package dev.commonground.source;

/** A position in a file. Lines and columns count from 1, and columns count code points. */
public record Place(SourceFile source, int line, int column) implements Comparable<Place> {
    public static Place startOf(SourceFile source) {
        return new Place(source, 1, 1);
    }

    /** Such as {@code security.yaml:3}. */
    public String brief() {
        return source.label() + ":" + line;
    }

    /** Such as {@code src/main/policies/security.yaml:3:5}, which editors follow. */
    public String full() {
        return source.projectPath() + ":" + line + ":" + column;
    }

    /** Where a reviewer can be shown this place: for a file in an artifact, at the start of the POM that asks for it. */
    public Place inRepository() {
        return source.isInArtifact() ? startOf(source) : this;
    }

    @Override
    public int compareTo(Place other) {
        int byFile = source.projectPath().compareTo(other.source.projectPath());
        if (byFile != 0) {
            return byFile;
        }
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }
}
