package dev.commonground.source;

/** Something in a file that is being read, with the span that a {@link Place} gives it. */
public interface Position {
    int line();

    int column();

    default int endLine() {
        return line();
    }

    default int endColumn() {
        return Place.LINE_END;
    }

    default Place in(SourceFile file) {
        return new Place(file, line(), column(), endLine(), endColumn());
    }

    /** Whether it has been reported as unreadable, so that nothing more need be said of it. */
    boolean isBroken();
}
