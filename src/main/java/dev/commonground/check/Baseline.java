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
 * The findings that a team has put off, and that let a run pass.
 *
 * @param entries each with its place in the file
 * @param takesAll whether it is being recorded, and so covers whatever it can
 * @param format that of its file; the entries of format 1 say less
 */
public record Baseline(Map<Entry, Place> entries, boolean takesAll, boolean isInUse, int format) {
    public static final int FORMAT = 2;
    public static final Baseline NONE = new Baseline(Map.of(), false, false, FORMAT);
    public static final Baseline RECORDING = new Baseline(Map.of(), true, true, FORMAT);

    public static Baseline of(Map<Entry, Place> entries, int format) {
        return new Baseline(entries, false, true, format);
    }

    /**
     * A finding, or its part that is about one other rule. It holds no line number, so that a rule may move.
     *
     * @param about what tells it from other findings of its check and its rules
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

        /** The same, with its first rule alone. */
        Entry alone() {
            return new Entry(check, rules.subList(0, Math.min(1, rules.size())), about);
        }
    }

    /** One for each other rule, so that a finding stays covered if it loses one, and does not if it gains one. */
    static List<Entry> entriesOf(Finding finding) {
        CheckType check = finding.check();
        if (check.equals(RedundantCheck.TYPE)
                || check.equals(NeverAppliesCheck.TYPE)
                || check.equals(UndecidedCheck.TYPE)) {
            // These are about one rule. The others only say why, and change as the rest is mended.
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
