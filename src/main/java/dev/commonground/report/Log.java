package dev.commonground.report;

import dev.commonground.policy.Severity;

/** Where a run's messages go: Maven's log, or a terminal. */
public interface Log {
    Log SILENT = (level, text) -> {};

    /** The text may have several lines. */
    void write(Severity level, String text);

    /** Writes whole lines to standard output, with nothing before them. */
    default void writeRaw(String lines) {
        info(lines);
    }

    default void info(String text) {
        write(Severity.NOTE, text);
    }
}
