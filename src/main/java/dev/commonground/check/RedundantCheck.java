package dev.commonground.check;

import dev.commonground.merge.Merge;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;

/** Rules that others entail. */
final class RedundantCheck {
    private RedundantCheck() {}

    static void run(Merge merge, Findings findings) {
        for (Merge.Redundancy redundancy : merge.redundancies()) {
            Rule rule = redundancy.rule();
            if (redundancy.refuses()) {
                findings.refuse(about(redundancy)
                        .detail("The strategy `classic` refuses a rule that follows from others.")
                        .fix("remove " + rule.id() + ", or change it so that it says something new."));
            } else {
                findings.addUnlessAccepted(Check.REDUNDANT, rule, () -> dropped(redundancy));
            }
        }
    }

    private static Finding.Builder about(Merge.Redundancy redundancy) {
        Rule rule = redundancy.rule();
        return Finding.of(
                        Check.REDUNDANT,
                        rule.place(),
                        rule.id() + " already follows from " + Phrases.ids(redundancy.by()))
                .rule(rule)
                .rules(redundancy.by());
    }

    private static Finding dropped(Merge.Redundancy redundancy) {
        Rule rule = redundancy.rule();
        Finding.Builder finding =
                about(redundancy).detail("It is left out of the merged policy, which changes no decision.");
        if (rule.isFinal() && !redundancy.by().stream().allMatch(Rule::isFinal)) {
            return finding.fix(
                    "keep it, since its `final` still forbids exceptions, and give it this line:",
                    Paste.accept(Check.REDUNDANT));
        }
        return finding.fix("remove " + rule.id() + ", or keep it with this line:", Paste.accept(Check.REDUNDANT));
    }
}
