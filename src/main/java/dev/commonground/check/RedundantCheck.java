package dev.commonground.check;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Fix;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.List;

/** Rules that others entail. */
final class RedundantCheck {
    private RedundantCheck() {}

    static void run(MergeResult merge, Removals removals, Findings findings) {
        for (MergeResult.Redundancy redundancy : merge.redundancies()) {
            Rule rule = redundancy.rule();
            if (redundancy.refuses()) {
                findings.refuse(about(redundancy, removals)
                        .detail("The strategy `classic` refuses a rule that follows from others.")
                        .fix(removals.advice(rule) + ", or change it so that it says something new."));
            } else {
                findings.addUnlessAccepted(Check.REDUNDANT, rule, redundancy.by(), () -> dropped(redundancy, removals));
            }
        }
    }

    private static Finding.Builder about(MergeResult.Redundancy redundancy, Removals removals) {
        Rule rule = redundancy.rule();
        return Finding.of(
                        Check.REDUNDANT,
                        rule.place(),
                        (removals.hasOtherConclusions(rule) ? "the `" + rule.then() + "` of " : "") + rule.id()
                                + " already follows from " + Phrases.ids(redundancy.by()))
                .rule(rule)
                .rules(redundancy.by());
    }

    private static Finding dropped(MergeResult.Redundancy redundancy, Removals removals) {
        Rule rule = redundancy.rule();
        Finding.Builder finding =
                about(redundancy, removals).detail("It is left out of the merged policy, which changes no decision.");
        Fix accepting = Advice.accepting(rule, Check.REDUNDANT);
        if (rule.isFinal() && !redundancy.by().stream().allMatch(Rule::isFinal)) {
            return finding.fix(accepting.after("keep it, since its `final` still forbids exceptions, and "));
        }
        List<Rule> narrowed = removals.narrowedBy(rule);
        if (!narrowed.isEmpty()) {
            return finding.fix(
                    accepting.after("keep it, since it is what narrows " + Phrases.ids(narrowed) + ", and "));
        }
        return finding.fix(
                accepting.after(removals.advice(rule) + ". To keep it, ").making(removals.changes(rule)));
    }
}
