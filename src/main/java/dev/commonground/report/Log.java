package dev.commonground.report;

import dev.commonground.diagnostic.Severity;

/** Where a run's messages go: Maven's log, or a terminal. */
public interface Log {
    Log SILENT = (level, text) -> {};

    /** The text may have several lines. A log that a CI system reads passes it through {@link LogCommands}. */
    void write(Severity level, String text);

    /** Writes whole lines to standard output, with nothing before them. */
    default void writeRaw(String lines) {
        info(lines);
    }

    /** Like {@link #write}, but shown even in a quiet log. It is for what fails the build, and for what a goal exists to print. */
    default void insist(Severity level, String text) {
        write(level, text);
    }

    default void info(String text) {
        write(Severity.NOTE, text);
    }
}
