package dev.commonground.check;

import dev.commonground.merge.MergeResult;
import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import java.util.List;

/** Disagreements that no exception can settle. */
final class ConflictCheck {
    private ConflictCheck() {}

    static void run(MergeResult merge, Removals removals, Findings findings) {
        for (Conflict conflict : merge.conflicts()) {
            boolean canYield = merge.strategy() == Strategy.COMPLETE;
            findings.refuse(
                    switch (conflict.kind()) {
                        case STANDOFF -> standoff(conflict, canYield);
                        case ALL_YIELD -> allYield(conflict);
                        case FINAL -> exceptionToFinal(conflict, removals);
                        case COVERED -> covered(conflict, removals);
                        case NO_NARROWING -> noNarrowing(conflict);
                    });
        }
    }

    private static Finding.Builder about(Conflict conflict, String title) {
        return Finding.of(Check.CONFLICT, conflict.rule().place(), title)
                .rule(conflict.rule())
                .rules(conflict.others())
                .chain(conflict.chain());
    }

    private static String bothApply(Rule specific) {
        return specific.when().isEmpty() ? "Both always apply." : "Both apply when: " + Phrases.facts(specific.when());
    }

    private static Finding standoff(Conflict conflict, boolean canYield) {
        Rule rule = conflict.rule();
        Finding.Builder finding = about(
                        conflict,
                        rule.id() + " contradicts " + Phrases.ids(conflict.others()) + ", and neither is more specific")
                .detail(bothApply(rule));
        Rule yielding = rule.isFinal() ? conflict.others().get(0) : rule;
        String fix = "add a condition that tells them apart";
        if (!canYield
                || yielding.isFinal()
                || rule.id().equals(conflict.others().get(0).id())) {
            return finding.fix(fix + ", or remove the conclusion that should not hold.");
        }
        List<Rule> winners = rule.isFinal() ? List.of(rule) : conflict.others();
        return finding.fix(Advice.yielding(
                        yielding,
                        winners,
                        "Its `" + yielding.then() + "` is then dropped for `"
                                + winners.get(0).then() + "`.")
                .after(fix + ", or decide which gives way. For " + yielding.id() + " to do so, "));
    }

    private static Finding allYield(Conflict conflict) {
        return about(
                        conflict,
                        conflict.rule().id() + " contradicts " + Phrases.ids(conflict.others())
                                + " under the same conditions, and each gives way to another")
                .detail(bothApply(conflict.rule()))
                .fix("remove the entry of `yieldsTo` from the rule that should win.");
    }

    private static Finding exceptionToFinal(Conflict conflict, Removals removals) {
        Rule exception = conflict.rule();
        Rule fixed = conflict.others().get(0);
        return about(conflict, exception.id() + " makes an exception to a final rule")
                .detail(bothApply(exception))
                .fix(removals.advice(exception)
                        + (fixed.when().isEmpty() ? "" : ", or keep it from applying " + Phrases.when(fixed.when()))
                        + ". Or ask " + fixed.origin().team() + " to lift `final` from " + fixed.id() + ", which lets `"
                        + exception.then() + "` win there.");
    }

    private static Finding covered(Conflict conflict, Removals removals) {
        Rule rule = conflict.rule();
        return about(conflict, "the exceptions to " + rule.id() + " leave nothing of it")
                .detail("It could never fire: no facts meet its conditions and rule out "
                        + Phrases.ids(conflict.others()) + ".")
                .fix(Advice.yielding(rule, conflict.toYieldTo(), "")
                        .after("make an exception more specific, or " + removals.advice(rule)
                                + ". To keep it but let it go unused, "));
    }

    private static Finding noNarrowing(Conflict conflict) {
        Rule rule = conflict.rule();
        Rule exception = conflict.others().get(0);
        return about(conflict, rule.id() + " cannot be narrowed to make room for " + exception.id())
                .detail(bothApply(exception))
                .detail("Each condition that could be added to " + rule.id()
                        + " makes it impossible, or repeat or contradict another rule.")
                .fix("add conditions to " + rule.id()
                        + " that keep the two apart, or remove the conclusion that should not hold.");
    }
}
