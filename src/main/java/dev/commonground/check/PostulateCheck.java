package dev.commonground.check;

import dev.commonground.merge.Merge;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Rule;

/** Results of {@code classic} that fail one of the paper's postulates. */
final class PostulateCheck {
    private PostulateCheck() {}

    static void run(Merge merge, Findings findings) {
        for (Merge.Violation violation : merge.violations()) {
            Rule rule = violation.rules().get(0);
            findings.addUnlessAccepted(
                    Check.POSTULATE,
                    rule,
                    () -> Finding.of(
                                    Check.POSTULATE,
                                    rule.place(),
                                    rule.id() + " " + violation.postulate().failure())
                            .rules(violation.rules())
                            .detail("This breaks postulate " + violation.postulate() + " of a fair merge.")
                            .fix("write the conditions of " + rule.id() + " out so that it needs no narrowing,"
                                    + " or use the strategy `complete`."));
        }
    }
}
