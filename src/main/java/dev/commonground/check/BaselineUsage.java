package dev.commonground.check;

import dev.commonground.analysis.TableRows;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a baseline lets through in one run, and which of its entries were needed. */
final class BaselineUsage {
    final Baseline baseline;
    final List<Finding> covered = new ArrayList<>();
    final Set<Baseline.Entry> used = new HashSet<>();

    /** The entries of format 1 that let a finding through, but cannot tell whether it covers more cases than when it was recorded. */
    final Set<Baseline.Entry> unsure = new HashSet<>();

    /** The entries, by their check, subject and first rule. */
    private final Map<Baseline.Entry, List<Baseline.Entry>> byFirstRule = new HashMap<>();

    BaselineUsage(Baseline baseline) {
        this.baseline = baseline;
        for (Baseline.Entry entry : sorted(baseline.entries().keySet())) {
            if (!entry.check().equals(OverlapCheck.TYPE.id()) && entry.when().isEmpty()) {
                byFirstRule
                        .computeIfAbsent(entry.alone(), unused -> new ArrayList<>())
                        .add(entry);
            }
        }
    }

    static List<Baseline.Entry> sorted(Set<Baseline.Entry> entries) {
        return entries.stream().sorted(Baseline.Entry.ORDER).toList();
    }

    /** Whether a finding needs an entry. A note needs none, unless {@code strict} would make it an error. */
    boolean concerns(CheckType check, Severity severity) {
        return baseline.isInUse()
                && !check.isFixed()
                && !check.equals(GuaranteeCheck.TYPE)
                && !check.equals(StaleBaselineCheck.TYPE)
                && !check.equals(OldBaselineCheck.TYPE)
                && severity != Severity.OFF
                && (severity != Severity.NOTE || Checks.STRICT.contains(check));
    }

    boolean isFormatOne() {
        return baseline.format() == 1;
    }

    boolean knows(Baseline.Entry entry) {
        return baseline.takesAll() || baseline.entries().containsKey(entry);
    }

    /** The entries with the check, the first rule and the subject of this one. */
    List<Baseline.Entry> withFirstRuleOf(Baseline.Entry entry) {
        return byFirstRule.getOrDefault(entry.alone(), List.of());
    }

    /** Says whether the baseline lets a finding through. The matching entries count as used even if the finding has grown past them. */
    boolean takes(Finding finding) {
        if (!concerns(finding.check(), finding.severity())) {
            return false;
        }
        List<Baseline.Entry> needed = Baseline.entriesOf(finding);
        if (isFormatOne() && finding.check().equals(HitPolicyCheck.TYPE) && needed.size() > TableRows.MOST_NAMED) {
            // Format 1 recorded only the rows that the finding named.
            List<Baseline.Entry> named = needed.subList(0, TableRows.MOST_NAMED);
            return named.stream().allMatch(this::knows) && takesUnsure(finding, named);
        }
        boolean knowsAll = true;
        for (Baseline.Entry entry : needed) {
            // A finding may have lost all its other rules.
            List<Baseline.Entry> found =
                    knows(entry) ? List.of(entry) : entry.rules().size() == 1 ? withFirstRuleOf(entry) : List.of();
            used.addAll(found);
            knowsAll &= !found.isEmpty();
        }
        return knowsAll && covered.add(finding);
    }

    boolean takesUnsure(Finding finding, List<Baseline.Entry> entries) {
        used.addAll(entries);
        unsure.add(entries.get(0));
        return covered.add(finding);
    }
}
