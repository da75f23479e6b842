package dev.commonground.check;

import dev.commonground.logic.search.Implication;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Severity;
import java.util.List;

/** Each disagreement that the merge resolved. */
final class NarrowedCheck {
    private static final int MOST_EXPLAINED = 5;

    private NarrowedCheck() {}

    static void run(MergeResult merge, Removals removals, Findings findings) {
        Implication implication = new Implication(merge.rules());
        boolean byHand = findings.severityOf(Check.NARROWED) != Severity.NOTE;
        for (MergeResult.Narrowing narrowing : merge.narrowings()) {
            findings.addUnlessAccepted(
                    Check.NARROWED,
                    narrowing.before(),
                    narrowing.by(),
                    () -> word(narrowing, implication, removals, byHand));
        }
    }

    private static Finding word(
            MergeResult.Narrowing narrowing, Implication implication, Removals removals, boolean byHand) {
        Rule rule = narrowing.before();
        boolean dropped = narrowing.after().isEmpty();
        String title = rule.id()
                + (dropped ? " is dropped, as it yields to " : " stands back for ")
                + Phrases.ids(narrowing.by());
        List<Rule> chain = narrowing.by().stream()
                .limit(MOST_EXPLAINED)
                .flatMap(exception -> implication.chain(exception, rule).stream())
                .distinct()
                .toList();
        Finding.Builder finding = Finding.of(Check.NARROWED, rule.place(), title)
                .rule(rule)
                .rules(narrowing.by())
                .chain(chain);
        if (dropped) {
            return finding.fix(
                    "if it is no longer needed, " + removals.advice(rule) + "." + removals.sideEffects(rule));
        }
        List<String> after = narrowing.after().stream().map(Phrases::applies).toList();
        finding.detail("It now applies " + Phrases.some(after, MOST_EXPLAINED, ", or "));
        if (byHand) {
            return finding.fix(Advice.accepting(rule, Check.NARROWED)
                    .after("add conditions to " + rule.id() + " that keep the rules apart. Or, to agree to this, "));
        }
        return finding.fix("nothing, if that is intended. `final: true` on " + rule.id() + " would forbid exceptions.");
    }
}
