package dev.commonground.check;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The known findings that a team has postponed, and that do not fail a run.
 *
 * @param entries each with its place in the file
 * @param takesAll whether the baseline is being written in this run, and so covers every finding that it can
 * @param format the format of its file; entries of format 1 have no {@code when}
 */
public record Baseline(Map<Entry, Place> entries, boolean takesAll, boolean isInUse, int format) {
    public static final int FORMAT = 2;
    public static final Baseline NONE = new Baseline(Map.of(), false, false, FORMAT);
    public static final Baseline RECORDING = new Baseline(Map.of(), true, true, FORMAT);

    public static Baseline of(Map<Entry, Place> entries, int format) {
        return new Baseline(entries, false, true, format);
    }

    /**
     * A finding, or the part of a finding that concerns one other rule. It has no line number, so that rules may move.
     *
     * @param about what distinguishes it from other findings of the same check and rules
     * @param when the only cases that it covers, as {@link StoredConditions} writes them; empty if its check has no cases
     */
    public record Entry(String check, List<String> rules, String about, String when) {
        public static final Comparator<Entry> ORDER = Comparator.comparing(Entry::check)
                .thenComparing(entry -> String.join("\n", entry.rules))
                .thenComparing(Entry::about)
                .thenComparing(Entry::when);

        public Entry(String check, List<String> rules, String about) {
            this(check, rules, about, "");
        }

        /** This entry with only its first rule. */
        Entry alone() {
            return new Entry(check, Lists.first(rules, 1), about);
        }
    }

    /** The entries for a finding: one for each other rule in it. So the finding stays covered if it loses a rule, but not if it gains one. */
    static List<Entry> entriesOf(Finding finding) {
        CheckType check = finding.check();
        if (check.equals(RedundantCheck.TYPE)
                || check.equals(NeverAppliesCheck.TYPE)
                || check.equals(UndecidedCheck.TYPE)) {
            // These checks are about one rule. The other rules in the finding only explain it, and change as other
            // findings are fixed.
            return List.of(entryOf(check, finding.rules().subList(0, 1), finding.subject()));
        }
        return byOtherRule(finding);
    }

    static List<Entry> byOtherRule(Finding finding) {
        if (finding.rules().isEmpty()) {
            String where = finding.place().source().path() + ": "
                    + finding.title().sortKey().replaceAll(":[0-9]+", "");
            return List.of(new Entry(
                    finding.check().id(),
                    List.of(),
                    finding.subject().isEmpty() ? where : where + ": " + finding.subject()));
        }
        QuotedRule first = finding.rules().get(0);
        List<QuotedRule> others = finding.rules().subList(1, finding.rules().size());
        return others.isEmpty()
                ? List.of(entryOf(finding.check(), List.of(first), finding.subject()))
                : Lists.map(others, other -> entryOf(finding.check(), List.of(first, other), finding.subject()));
    }

    /** The rules of an overlap are sorted, since their order in the finding depends on how many other overlaps each has. */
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
