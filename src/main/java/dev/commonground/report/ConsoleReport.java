package dev.commonground.report;

import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Severity;
import java.util.List;

/** The findings and the summary, at a length that a person will read. */
public final class ConsoleReport {
    private static final int MOST_IN_FULL = 25;
    private static final int MOST_ERRORS = 200;
    private static final int MOST_NOTES = 10;

    private ConsoleReport() {}

    public static void write(Result result, Log log) {
        int shown = write(result.findings(), result.passed(), log);
        if (shown < result.findingCount()) {
            log.info("Not shown here: " + Phrases.count(result.findingCount() - shown, "more finding")
                    + ". See report.html or report.json.");
        }
        List<String> summary = result.summary();
        summary.subList(0, summary.size() - 1).forEach(log::info);
        log.write(result.isVacuous() ? Severity.WARNING : Severity.NOTE, summary.get(summary.size() - 1));
    }

    public static String text(Result result) {
        StringBuilder text = new StringBuilder();
        write(
                result,
                (level, lines) -> text.append(level == Severity.NOTE ? "" : "[" + level + "] ")
                        .append(lines)
                        .append('\n'));
        return text.toString();
    }

    /** Takes the gravest first, and says how many it showed. Notes would only bury the reason for a failure. */
    public static int write(List<Finding> findings, boolean withNotes, Log log) {
        int shown = 0;
        int shownAboutFiles = 0;
        for (Finding finding : findings) {
            Severity severity = finding.severity();
            boolean isAboutFiles = severity == Severity.NOTE && finding.check().isAboutFiles();
            if (isAboutFiles
                    ? shownAboutFiles++ < MOST_NOTES
                    : (severity != Severity.NOTE || withNotes)
                            && shown
                                    < (severity == Severity.ERROR
                                            ? MOST_ERRORS
                                            : severity == Severity.WARNING ? MOST_IN_FULL : MOST_NOTES)) {
                log.write(
                        severity,
                        inert(shown++ < MOST_IN_FULL ? FindingText.whole(finding) : FindingText.headline(finding)));
            }
        }
        return shown;
    }

    /** CI runners obey a line that begins with {@code ::}, or that holds {@code ##[} or {@code ##vso[}. */
    public static String inert(String text) {
        String safe = text.contains("::") ? text.replaceAll("(?mU)^(\\s*)::", "$1\\\\u003A:") : text;
        return safe.contains("##") ? safe.replaceAll("##(?=\\w*\\[)", "#\\\\u0023") : safe;
    }
}
