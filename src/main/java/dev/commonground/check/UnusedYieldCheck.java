package dev.commonground.check;

import dev.commonground.logic.search.Implication;
import dev.commonground.policy.Change;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Fix;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Snippets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Entries of {@code yieldsTo} that change nothing. */
final class UnusedYieldCheck {
    private UnusedYieldCheck() {}

    static void run(Inspection inspection) {
        Set<RuleHeader.Yield> seen = new HashSet<>();
        for (Rule rule : inspection.policy.rules()) {
            for (RuleHeader.Yield entry : rule.origin().yields()) {
                if (!inspection.merge.isUsed(entry) && seen.add(entry)) {
                    inspection.findings.addUnlessAccepted(
                            Check.UNUSED_YIELD,
                            rule,
                            () -> word(inspection, rule, entry).about(entry.text()));
                }
            }
        }
    }

    private static Finding word(Inspection inspection, Rule rule, RuleHeader.Yield entry) {
        List<String> kept = rule.origin().yields().stream()
                .filter(other -> !other.equals(entry))
                .map(RuleHeader.Yield::text)
                .toList();
        Fix removal = Fix.of("remove " + entry.text() + " from its `yieldsTo`.")
                .making(List.of(
                        new Change.SetKey(rule.place(), "yieldsTo", kept.isEmpty() ? null : Snippets.list(kept))));
        for (Rule conclusion : inspection.removals.conclusionsOf(rule)) {
            List<Rule> overruled = overruled(inspection, conclusion, entry);
            if (!overruled.isEmpty()) {
                return Finding.of(
                                Check.UNUSED_YIELD,
                                entry.place(),
                                rule.id() + " wins over " + Phrases.ids(overruled) + " despite its `yieldsTo`")
                        .rule(conclusion)
                        .rules(overruled)
                        .detail("It is the more specific rule, and `yieldsTo` never reverses that.")
                        .fix(removal.after("if `" + overruled.get(0).then() + "` should hold there, "
                                + inspection.removals.advice(conclusion) + ". If `" + conclusion.then()
                                + "` should, "));
            }
        }
        return Finding.of(
                        Check.UNUSED_YIELD,
                        entry.place(),
                        rule.id() + " yields to " + entry.text() + ", which changes nothing")
                .rule(rule)
                .detail("`yieldsTo` matters only between contradicting rules that nothing else keeps apart.")
                .fix(removal);
    }

    private static List<Rule> overruled(Inspection inspection, Rule rule, RuleHeader.Yield entry) {
        Implication implication = inspection.implication();
        return inspection
                .rules
                .get(inspection.rules.opposing(rule.when(), rule.then()).toSortedArray())
                .stream()
                .filter(other ->
                        entry.target().equals(entry.wholeTeam() ? other.origin().team() : other.id()))
                .filter(other -> implication.holds(rule, other) && !implication.holds(other, rule))
                .toList();
    }
}
