package dev.commonground.report;

import dev.commonground.check.Findings;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Names;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Severity;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found out. Every report is a view of this.
 *
 * @param merged null if the rules were refused; otherwise present even if some finding is an error
 * @param failing the least severity that fails the run
 * @param category what tells this run from others on the same commit, or empty
 */
public record CheckResult(
        Policy policy,
        Strategy strategy,
        Verdict verdict,
        @Nullable MergedRules merged,
        List<MergeResult.Narrowing> narrowings,
        List<Finding> findings,
        Map<Check, Integer> unlisted,
        List<Findings.Accepted> accepted,
        Totals totals,
        Severity failing,
        String category) {

    /** The figures of the summary. Findings are counted whether listed or not. */
    public record Totals(int teams, int rules, int narrowed, int dropped, int errors, int warnings, int notes) {}

    /** The merge is null if the files could not be read. */
    public static CheckResult of(
            Policy policy,
            Strategy strategy,
            @Nullable MergeResult merge,
            Verdict verdict,
            Findings findings,
            Severity failing,
            String category) {
        MergedRules merged = merge == null || merge.isRefused() ? null : merge.merged();
        List<MergeResult.Narrowing> narrowings = merge == null || merged == null ? List.of() : merge.narrowings();
        Set<String> teams = new HashSet<>();
        int rules = 0;
        RuleHeader last = null;
        for (Rule rule : policy.rules()) {
            teams.add(rule.origin().team());
            rules += last != null && last.id().equals(rule.id()) ? 0 : 1;
            last = rule.origin();
        }
        Set<String> narrowed = new HashSet<>();
        for (MergeResult.Narrowing narrowing : narrowings) {
            if (!narrowing.after().isEmpty()) {
                narrowed.add(narrowing.before().id());
            }
        }
        Totals totals = new Totals(
                teams.size(),
                rules,
                narrowed.size(),
                merged == null ? 0 : merged.dropped().size(),
                findings.count(Severity.ERROR),
                findings.count(Severity.WARNING),
                findings.count(Severity.NOTE));
        return new CheckResult(
                policy,
                strategy,
                verdict,
                merged,
                narrowings,
                findings.listed(),
                findings.unlisted(),
                findings.accepted(),
                totals,
                failing,
                category);
    }

    public boolean passed() {
        return totals.errors() == 0 && (failing == Severity.ERROR || totals.warnings() == 0);
    }

    public String status() {
        return passed() ? "passed" : "failed";
    }

    boolean fails(Finding finding) {
        return finding.severity().compareTo(failing) <= 0;
    }

    int findingCount() {
        return totals.errors() + totals.warnings() + totals.notes();
    }

    /** Such as {@code 1 error, 0 warnings, 3 notes}. */
    public String tally() {
        return Phrases.count(totals.errors(), "error") + ", " + Phrases.count(totals.warnings(), "warning") + ", "
                + Phrases.count(totals.notes(), "note")
                + (accepted.isEmpty() ? "" : "; " + Phrases.number(accepted.size()) + " accepted");
    }

    /** The closing lines of a run, the verdict last. They hold no text of a user's. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        int examples = policy.examples().size();
        lines.add("Read " + Phrases.count(policy.files(), "file") + ": " + Phrases.count(totals.teams(), "team") + ", "
                + Phrases.count(totals.rules(), "rule")
                + (examples == 0 ? "." : ", " + Phrases.count(examples, "example") + "."));
        if (merged != null) {
            lines.add("Merged with strategy " + Names.of(strategy) + ": " + Phrases.count(totals.narrowed(), "rule")
                    + " narrowed, " + Phrases.number(totals.dropped()) + " dropped.");
        }
        lines.add("Found " + tally() + ".");
        unlisted.forEach((check, count) -> lines.add("Reports list the first " + Phrases.number(Findings.MOST_LISTED)
                + " findings of `" + check.id() + "`, and leave out " + Phrases.number(count) + "."));
        lines.add("Verdict: " + Names.of(verdict) + " (" + meaning() + ").");
        return lines;
    }

    /** Whether the verdict is good only because there is nothing to judge. */
    boolean isVacuous() {
        return verdict == Verdict.CONSISTENT && totals.rules() == 0;
    }

    String meaning() {
        return isVacuous() ? "there are no rules, so nothing was checked" : verdict.meaning();
    }
}
