package dev.commonground.report;

import dev.commonground.diagnostic.Finding;
import java.util.IdentityHashMap;
import java.util.Map;

/** The messages of one run's findings, worded once for all the reports that hold them. Thread-safe. */
public final class FindingMessages {
    private final Map<Finding, String> worded = new IdentityHashMap<>();

    synchronized String of(Finding finding) {
        return worded.computeIfAbsent(finding, FindingText::message);
    }
}
