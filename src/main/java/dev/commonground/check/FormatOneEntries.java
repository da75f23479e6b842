package dev.commonground.check;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.Finding;
import dev.commonground.logic.search.NoAnswer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How the entries of a baseline in format 1 cover findings that are about cases. They have none, and so often cannot tell. */
final class FormatOneEntries {
    private static final String FURTHER_CASES = "There may be further cases.";

    private FormatOneEntries() {}

    /** An entry names the rule that gives way. */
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

    /** There is an entry for each sentence that the finding showed. */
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
        // As cases are mended, those that were not shown move up. One that comes before a recorded one is new.
        boolean movedUp = shown.stream()
                .filter(entry -> !entry.equals(further))
                .dropWhile(usage::knows)
                .noneMatch(usage::knows);
        return movedUp && usage.takesUnsure(finding, List.of(further));
    }

    /**
     * An entry names only the way round a final rule that came first then. If that has gone, there is no telling whether the others are new.
     *
     * @param ways a finding for each of today's, in order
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
