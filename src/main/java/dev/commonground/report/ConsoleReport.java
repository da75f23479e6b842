package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Findings;
import dev.commonground.check.RedundantCheck;
import dev.commonground.check.StaleBaselineCheck;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import java.util.List;
import java.util.function.Predicate;

/** The findings and the summary, at a length that a person will read. */
public final class ConsoleReport {
    private static final int MOST_IN_FULL = 25;
    private static final int MOST_ERRORS = 200;
    private static final int MOST_NOTES = 10;

    private ConsoleReport() {}

    public static void write(CheckResult result, Log log) {
        int shown = write(result.findings(), result.passed(), result::fails, log);
        if (shown < result.totals().findings()) {
            String rest = "Not shown here: " + Phrases.count(result.totals().findings() - shown, "more finding")
                    + ". See report.html or report.json.";
            if (result.passed()) {
                log.info(rest);
            } else {
                log.insist(Severity.NOTE, rest);
            }
        }
        writeAccepted(result, log);
        List<String> summary = Summary.lines(result, true);
        summary.subList(0, summary.size() - 1).forEach(log::info);
        log.write(result.isVacuous() ? Severity.WARNING : Severity.NOTE, summary.get(summary.size() - 1));
    }

    /** Logs what each {@code accept} silences. An entry also covers rules that are added later, so the log names the rules that it covers today. */
    private static void writeAccepted(CheckResult result, Log log) {
        List<Findings.Accepted> opposed = result.accepted().stream()
                .filter(entry -> !entry.with().isEmpty() && !entry.check().equals(RedundantCheck.TYPE))
                .toList();
        for (Findings.Accepted entry : Lists.first(opposed, MOST_NOTES)) {
            log.info(Invisibles.escape(
                    entry.rule() + " accepts `" + entry.check().id() + "` with "
                            + Phrases.some(List.copyOf(entry.with()), MOST_NOTES, ", ") + "."));
        }
        if (opposed.size() > MOST_NOTES) {
            log.info("In all, "
                    + Phrases.count(
                            opposed.stream()
                                    .mapToLong(entry -> entry.with().size())
                                    .sum(),
                            "opposing rule") + " are accepted; see report.json.");
        }
    }

    public static String text(CheckResult result) {
        StringBuilder text = new StringBuilder();
        write(
                result,
                (level, lines) -> text.append(level == Severity.NOTE ? "" : "[" + level + "] ")
                        .append(LogCommands.disarm(lines))
                        .append('\n'));
        Summary.caution(result)
                .ifPresent(line -> text.append("[WARNING] ").append(line).append('\n'));
        return text.toString();
    }

    /**
     * Writes the most severe findings first, and returns how many it showed. Without {@code withNotes} it shows only notes about files, as
     * others would bury the cause of a failure.
     */
    public static int write(List<Finding> findings, boolean withNotes, Predicate<Finding> failsTheRun, Log log) {
        int shown = 0;
        int shownAboutFiles = 0;
        for (Finding finding : findings) {
            Severity severity = finding.severity();
            boolean isAboutFiles = severity == Severity.NOTE
                    && (InputChecks.ALL.contains(finding.check())
                            || finding.check().equals(StaleBaselineCheck.TYPE));
            if (isAboutFiles
                    ? shownAboutFiles++ < MOST_NOTES
                    : (severity != Severity.NOTE || withNotes)
                            && shown
                                    < (severity == Severity.ERROR
                                            ? MOST_ERRORS
                                            : severity == Severity.WARNING ? MOST_IN_FULL : MOST_NOTES)) {
                String text =
                        shown++ < MOST_IN_FULL || isAboutFiles ? FindingText.whole(finding) : Wording.headline(finding);
                if (failsTheRun.test(finding)) {
                    log.insist(severity, text);
                } else {
                    log.write(severity, text);
                }
            }
        }
        return shown;
    }
}
