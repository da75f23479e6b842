package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Findings;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The closing lines of a run. They hold no text of a user's. */
public final class Summary {
    private Summary() {}

    /** Such as {@code 1 error, 0 warnings, 3 notes}. */
    public static String tally(CheckResult result) {
        CheckResult.Totals totals = result.totals();
        return Phrases.count(totals.errors(), "error") + ", " + Phrases.count(totals.warnings(), "warning") + ", "
                + Phrases.count(totals.notes(), "note")
                + (result.accepted().isEmpty()
                        ? ""
                        : "; " + Phrases.number(result.accepted().size()) + " accepted");
    }

    /** The verdict comes last. */
    static List<String> lines(CheckResult result) {
        CheckResult.Totals totals = result.totals();
        List<String> lines = new ArrayList<>();
        lines.add("Read " + Phrases.count(totals.files(), "file") + ": " + Phrases.count(totals.teams(), "team") + ", "
                + Phrases.count(totals.rules(), "rule")
                + (totals.examples() == 0 ? "." : ", " + Phrases.count(totals.examples(), "example") + "."));
        if (result.isMerged()) {
            lines.add("Merged with strategy " + result.strategyName() + ": " + Phrases.count(totals.narrowed(), "rule")
                    + " narrowed, " + Phrases.number(totals.dropped()) + " dropped.");
        }
        lines.add("Found " + tally(result) + ".");
        result.unlisted()
                .forEach((check, count) -> lines.add("Reports list the first " + Phrases.number(Findings.MOST_LISTED)
                        + " findings of `" + check.id() + "`, and leave out " + Phrases.number(count) + "."));
        lines.add("Verdict: " + Names.of(result.verdict()) + " (" + meaning(result) + ").");
        return lines;
    }

    static String meaning(CheckResult result) {
        return switch (result.verdict()) {
            case CONSISTENT ->
                result.isVacuous()
                        ? "there are no rules, so nothing was checked"
                        : "no situation leads to contradictory conclusions";
            case OVERLAPS -> "in some situations the merged rules contradict each other";
            case UNDECIDED -> "the solver gave up on some questions, so a contradiction is not ruled out";
            case REFUSED -> "the rules cannot be merged until the errors are fixed";
        };
    }
}
