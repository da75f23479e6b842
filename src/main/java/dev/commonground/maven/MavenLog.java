package dev.commonground.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.policy.Severity;
import dev.commonground.report.Log;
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
    public void write(Severity level, String text) {
        switch (level) {
            case ERROR -> log.error(text);
            case WARNING -> log.warn(text);
            case NOTE, OFF -> log.info(text);
        }
    }

    /** Past System.out, to which Maven 4 adds a prefix; and after a line break, as Maven may have left colour codes. */
    @Override
    public void writeRaw(String lines) {
        System.out.flush();
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        out.writeBytes(("\n" + lines).getBytes(UTF_8));
    }
}
