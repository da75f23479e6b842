package dev.commonground.check;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Snippets;

/** Results of {@code classic} that fail one of the paper's postulates. */
final class PostulateCheck {
    private PostulateCheck() {}

    static void run(MergeResult merge, Findings findings) {
        for (MergeResult.Violation violation : merge.violations()) {
            findings.addUnlessAccepted(Check.POSTULATE, violation.rule(), () -> word(violation));
        }
    }

    private static Finding word(MergeResult.Violation violation) {
        Rule rule = violation.rule();
        Finding.Builder finding = Finding.of(
                        Check.POSTULATE,
                        rule.place(),
                        rule.id() + " " + violation.postulate().failure())
                .rule(rule)
                .detail("This breaks postulate " + violation.postulate() + " of a fair merge.");
        if (violation.needless() != null) {
            finding.detail("The rules of one team reach `" + rule.then() + "` without `" + violation.needless() + "`.");
        }
        return finding.fix(Advice.accepting(rule, Check.POSTULATE)
                        .after("rewrite " + rule.id()
                                + ", or use the strategy `complete`. If the rule shown is what you mean, "))
                .about(violation.postulate() + Snippets.conditions(rule.when()));
    }
}
