package dev.commonground.run;

import dev.commonground.report.Log;
import java.util.function.Consumer;

/** Says every few seconds what a long run is doing. A short run says nothing. */
public final class Progress implements Consumer<String>, AutoCloseable {
    private static final long INTERVAL_MILLIS = 4_000;

    private final Thread reporter;
    private volatile String step = "looking for policy files";

    Progress(Log log) {
        this(log, INTERVAL_MILLIS);
    }

    Progress(Log log, long intervalMillis) {
        reporter = new Thread(() -> report(log, intervalMillis), "common-ground-progress");
        reporter.setDaemon(true);
        reporter.start();
    }

    private void report(Log log, long intervalMillis) {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.sleep(intervalMillis);
                log.info("Working: " + step + " ...");
            }
        } catch (InterruptedException done) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void accept(String next) {
        step = next;
    }

    @Override
    public void close() {
        reporter.interrupt();
    }
}
