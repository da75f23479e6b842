package dev.commonground.report;

import dev.commonground.diagnostic.Finding;
import java.util.IdentityHashMap;

/** The messages of one run's findings, worded once for all the reports that hold them. Thread-safe. */
public final class FindingMessages {
    private final IdentityHashMap<Finding, String> worded = new IdentityHashMap<>();

    synchronized String of(Finding finding) {
        return worded.computeIfAbsent(finding, FindingText::message);
    }
}
