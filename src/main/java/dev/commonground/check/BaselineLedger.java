package dev.commonground.check;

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
final class BaselineLedger {
    final Baseline baseline;
    final List<Finding> covered = new ArrayList<>();
    final Set<Baseline.Entry> used = new HashSet<>();

    /** By their first rule alone, for a finding that has lost all its others. */
    private final Map<Baseline.Entry, Baseline.Entry> byFirstRule = new HashMap<>();

    BaselineLedger(Baseline baseline) {
        this.baseline = baseline;
        for (Baseline.Entry entry : sorted(baseline.entries().keySet())) {
            if (!entry.check().equals(OverlapCheck.TYPE.id())) {
                byFirstRule.putIfAbsent(entry.alone(), entry);
            }
        }
    }

    /** Most runs have no baseline, and need no comparator. */
    static List<Baseline.Entry> sorted(Set<Baseline.Entry> entries) {
        return entries.isEmpty()
                ? List.of()
                : entries.stream().sorted(Baseline.Entry.ORDER).toList();
    }

    /** A note needs no entry, unless {@code strict} would make an error of it. */
    boolean concerns(CheckType check, Severity severity) {
        return baseline.isInUse()
                && !check.isFixed()
                && !check.equals(GuaranteeCheck.TYPE)
                && !check.equals(StaleBaselineCheck.TYPE)
                && severity != Severity.OFF
                && (severity != Severity.NOTE || Checks.STRICT.contains(check));
    }

    boolean knows(Baseline.Entry entry) {
        return baseline.takesAll() || baseline.entries().containsKey(entry);
    }

    /** Says whether it lets a finding through. Its entries count as used even if it has grown. */
    boolean takes(Finding finding) {
        if (!concerns(finding.check(), finding.severity())) {
            return false;
        }
        List<Baseline.Entry> entries = Baseline.entriesOf(finding).stream()
                .map(entry -> knows(entry) ? entry : byFirstRule.getOrDefault(entry, entry))
                .toList();
        entries.stream().filter(this::knows).forEach(used::add);
        return entries.stream().allMatch(this::knows) && covered.add(finding);
    }
}
