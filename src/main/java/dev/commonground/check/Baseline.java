package dev.commonground.check;

import dev.commonground.collect.Mapped;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The findings that a team has put off, and that let a run pass.
 *
 * @param entries each with its place in the file
 * @param takesAll whether it is being recorded, and so covers whatever it can
 */
public record Baseline(Map<Entry, Place> entries, boolean takesAll, boolean isInUse) {
    public static final Baseline NONE = new Baseline(Map.of(), false, false);
    public static final Baseline RECORDING = new Baseline(Map.of(), true, true);

    /**
     * A finding, or its part that is about one other rule. It holds no line number, so that a rule may move.
     *
     * @param about what tells it from other findings of its check and its rules
     */
    public record Entry(String check, List<String> rules, String about) {
        public static final Comparator<Entry> ORDER = Comparator.comparing(Entry::check)
                .thenComparing(entry -> String.join("\n", entry.rules))
                .thenComparing(Entry::about);

        /** The same, with its first rule alone. */
        Entry alone() {
            return new Entry(check, rules.subList(0, Math.min(1, rules.size())), about);
        }
    }

    /** One for each other rule, so that a finding stays covered if it loses one, and does not if it gains one. */
    static List<Entry> entriesOf(Finding finding) {
        if (finding.rules().isEmpty()) {
            String where = finding.place().source().path() + ": "
                    + finding.title().sortKey().replaceAll(":[0-9]+", "");
            return finding.check().equals(UnansweredCheck.TYPE)
                            && finding.severity() != Severity.NOTE
                            && !finding.details().isEmpty()
                    ? Mapped.list(
                            finding.details(),
                            detail -> new Entry(
                                    finding.check().id(), List.of(), finding.subject() + ": " + detail.sortKey()))
                    : List.of(new Entry(
                            finding.check().id(),
                            List.of(),
                            finding.subject().isEmpty() ? where : where + ": " + finding.subject()));
        }
        QuotedRule first = finding.rules().get(0);
        List<QuotedRule> others = finding.rules().subList(1, finding.rules().size());
        return others.isEmpty()
                ? List.of(entryOf(finding.check(), List.of(first), finding.subject()))
                : Mapped.list(others, other -> entryOf(finding.check(), List.of(first, other), finding.subject()));
    }

    /** Which side of an overlap comes first depends on how many others each has. */
    static Entry entryOf(CheckType check, List<QuotedRule> rules, String subject) {
        boolean isMutual = check.equals(OverlapCheck.TYPE) || check.equals(HitPolicyCheck.TYPE);
        List<QuotedRule> sides = isMutual
                ? rules.stream().sorted(Comparator.comparing(QuotedRule::id)).toList()
                : rules;
        String attribute = sides.get(0).then().attribute();
        return new Entry(
                check.id(),
                sides.stream().map(QuotedRule::id).toList(),
                subject.isEmpty() ? attribute : attribute + ": " + subject);
    }
}
