package dev.commonground.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.Severity;
import dev.commonground.report.Log;
import dev.commonground.report.LogCommands;
import dev.commonground.text.Invisibles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** Sends a run's messages to Maven's log. */
final class MavenLog implements Log {
    private final org.apache.maven.plugin.logging.Log log;

    MavenLog(org.apache.maven.plugin.logging.Log log) {
        this.log = log;
    }

    @Override
    public void write(Severity level, String lines) {
        String text = LogCommands.disarm(lines);
        switch (level) {
            case ERROR -> log.error(text);
            case WARNING -> log.warn(text);
            case NOTE, OFF -> log.info(text);
        }
    }

    @Override
    public void insist(Severity level, String text) {
        if (level == Severity.NOTE && !log.isInfoEnabled()) {
            print(LogCommands.disarm(text) + "\n");
        } else {
            write(level == Severity.WARNING && !log.isWarnEnabled() ? Severity.ERROR : level, text);
        }
    }

    /** After a line break, as Maven may have left colour codes. */
    @Override
    public void writeRaw(String lines) {
        print("\n" + lines);
    }

    /** Maven logs the message of an exception as it is. */
    static String forException(String message) {
        return LogCommands.disarm(Invisibles.escape(message));
    }

    /** Past System.out, to which Maven 4 adds a prefix. */
    private static void print(String lines) {
        System.out.flush();
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8).writeBytes(lines.getBytes(UTF_8));
    }
}
