package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Findings;
import dev.commonground.check.TableResult;
import dev.commonground.check.Verdict;
import dev.commonground.collect.Lists;
import dev.commonground.explain.GuaranteeView;
import dev.commonground.explain.TableView;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The closing lines of a run.  */
public final class Summary {
    private static final int MOST_GUARANTEES = 10;
    private static final int MOST_TABLES = 20;

    private Summary() {}

    /** Such as {@code 1 error, 0 warnings, 3 notes}. */
    public static String tally(CheckResult result) {
        CheckResult.Totals totals = result.totals();
        return Phrases.count(totals.errors(), "error") + ", " + Phrases.count(totals.warnings(), "warning") + ", "
                + Phrases.count(totals.notes(), "note")
                + (result.accepted().isEmpty()
                        ? ""
                        : "; " + Phrases.number(result.accepted().size()) + " accepted")
                + (result.baselined().isInUse()
                        ? "; " + Phrases.number(result.baselined().findings().size()) + " let through by the baseline"
                        : "");
    }

    /** The ids of the first guarantees that were proved, or nothing. */
    static String provedIds(CheckResult result) {
        return Invisibles.escape(Phrases.some(
                GuaranteeView.all(result).stream()
                        .filter(GuaranteeView::isProved)
                        .map(GuaranteeView::id)
                        .toList(),
                MOST_GUARANTEES,
                ", "));
    }

    /**
     * The lines of the summary, with the verdict last. The ids of guarantees and tables can be left out, for formats that cannot escape
     * user text here.
     */
    static List<String> lines(CheckResult result, boolean withIds) {
        String proved = withIds && result.totals().proved() > 0 ? ": " + provedIds(result) : "";
        CheckResult.Totals totals = result.totals();

        List<String> lines = new ArrayList<>();
        lines.add("Read " + Phrases.count(totals.files(), "file") + ": " + Phrases.count(totals.teams(), "team") + ", "
                + Phrases.count(totals.rules(), "rule")
                + (totals.gates() == 0 ? "" : ", " + Phrases.count(totals.gates(), "gate"))
                + (totals.examples() == 0 ? "." : ", " + Phrases.count(totals.examples(), "example") + "."));
        if (result.isMerged()) {
            lines.add("Merged with strategy " + result.strategyName() + ": " + Phrases.count(totals.narrowed(), "rule")
                    + " narrowed, " + Phrases.number(totals.dropped()) + " dropped.");
        }
        List<TableView> tables = withIds && result.isMerged() ? TableView.all(result) : List.of();
        for (TableView table : Lists.first(tables, MOST_TABLES)) {
            lines.add(Invisibles.escape("Table " + table.id() + " " + stateOf(table)));
        }
        if (tables.size() > MOST_TABLES) {
            lines.add("report.json has " + Phrases.count(tables.size() - MOST_TABLES, "more table") + ".");
        }
        if (totals.guarantees() > 0) {
            lines.add("Proved " + Phrases.number(totals.proved()) + " of "
                    + Phrases.count(totals.guarantees(), "guarantee") + proved + ".");
        }
        lines.add("Found " + tally(result) + ".");
        result.unlisted()
                .forEach((check, count) -> lines.add("Reports list the first " + Phrases.number(Findings.MOST_LISTED)
                        + " findings of `" + check.id() + "`, and leave out " + Phrases.number(count) + "."));
        lines.add("Verdict: " + Names.of(result.verdict()) + " (" + meaning(result) + ").");
        return lines;
    }

    /** Such as {@code (FIRST): 4 rows, of which 2 overlap; no gaps.} */
    static String stateOf(TableView table) {
        TableResult found = table.result();
        String size = "(" + table.written().hitPolicy().words() + "): " + Phrases.count(table.size(), "row");
        return found == null
                ? size + "."
                : size
                        + (found.overlapping() == 0
                                ? "; no overlaps"
                                : ", of which " + Phrases.number(found.overlapping()) + " overlap")
                        + switch (found.gaps()) {
                            case NONE -> "; no gaps.";
                            case SOME -> "; has gaps.";
                            case UNKNOWN -> ".";
                        };
    }

    /** The closing warning for a run that passes although a contradiction is not ruled out; else empty. */
    public static Optional<String> caution(CheckResult result) {
        if (!result.passed() || result.verdict() == Verdict.CONSISTENT) {
            return Optional.empty();
        }
        String state = result.verdict() == Verdict.OVERLAPS
                ? "the rules can contradict each other"
                : "a contradiction is not ruled out";
        return Optional.of("This run passes although " + state
                + (result.isStrict()
                        ? ": `strict` is on, but " + (result.baselined().isInUse() ? "the baseline, " : "")
                                + "`accept` or `severities` lets that through."
                        : ". Set `strict` (on the command line, --strict) to make that an error."));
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
