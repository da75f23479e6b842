package dev.commonground.check;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.Finding;
import dev.commonground.logic.search.NoAnswer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Matches findings against a baseline in format 1. Its entries do not record which cases they cover, so they often cannot tell whether a
 * finding has grown.
 */
final class FormatOneEntries {
    private static final String FURTHER_CASES = "There may be further cases.";

    private FormatOneEntries() {}

    /** Matches a gap. Its entry names the rule that gives way. */
    static boolean takeGap(Finding finding, List<NoAnswer> ways, BaselineUsage usage) {
        List<List<Baseline.Entry>> byRule = ways.stream()
                .map(way -> new Baseline.Entry(
                        finding.check().id(),
                        List.of(requireNonNull(way.rule()).id()),
                        way.attribute().name()))
                .map(usage::withFirstRuleOf)
                .toList();
        byRule.forEach(usage.used::addAll);
        return byRule.stream().noneMatch(List::isEmpty) && usage.takesUnsure(finding, byRule.get(0));
    }

    /** Matches an unanswered decision. It has one entry for each sentence that the finding showed. */
    static boolean takeUnanswered(Finding finding, BaselineUsage usage) {
        String check = finding.check().id();
        List<Baseline.Entry> shown = finding.details().stream()
                .filter(detail -> !detail.template().equals(GroupCauses.TEMPLATE))
                .map(detail -> new Baseline.Entry(check, List.of(), finding.subject() + ": " + detail.sortKey()))
                .toList();
        shown.stream().filter(usage::knows).forEach(usage.used::add);
        Baseline.Entry further = new Baseline.Entry(check, List.of(), finding.subject() + ": " + FURTHER_CASES);
        if (!usage.knows(further)) {
            return shown.stream().allMatch(usage::knows) && usage.covered.add(finding);
        }
        // As cases are fixed, later ones that were not shown take their place. So only a case that sorts before a
        // recorded one is certainly new.
        boolean movedUp = shown.stream()
                .filter(entry -> !entry.equals(further))
                .dropWhile(usage::knows)
                .noneMatch(usage::knows);
        return movedUp && usage.takesUnsure(finding, List.of(further));
    }

    /**
     * Matches an exposed final rule. Its entry names only the bypass that came first when it was recorded. If that bypass is gone, the
     * others may or may not be new.
     *
     * @param ways a finding for each of today's bypasses, in order
     */
    static boolean takeExposure(List<Finding> ways, BaselineUsage usage) {
        Finding first = ways.get(0);
        Set<Baseline.Entry> occurring = ways.stream()
                .flatMap(finding -> Baseline.entriesOf(finding).stream())
                .collect(Collectors.toSet());
        List<Baseline.Entry> recorded = BaselineUsage.sorted(
                        usage.baseline.entries().keySet())
                .stream()
                .filter(entry -> entry.check().equals(first.check().id())
                        && entry.rules().indexOf(first.ruleIds().get(0)) == 0)
                .toList();
        recorded.stream().filter(occurring::contains).forEach(usage.used::add);
        boolean isFirstNew =
                recorded.stream().anyMatch(occurring::contains) && !recorded.containsAll(Baseline.entriesOf(first));
        return !recorded.isEmpty() && !isFirstNew && usage.takesUnsure(first, recorded);
    }
}
