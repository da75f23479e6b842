package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import dev.commonground.source.Term;
import java.util.List;

/** Results of {@code classic} that fail one of the paper's postulates. */
public final class PostulateCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "postulate",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "The result of `classic` lacks a property that a fair merge should have.",
            "Rewrite the rule, accept the finding, or use the strategy `complete`.");

    PostulateCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (MergeResult.Violation violation : analysis.merge().violations()) {
            findings.addUnlessAccepted(TYPE, violation.rule(), List.of(), () -> broken(violation));
        }
    }

    private static Finding broken(MergeResult.Violation violation) {
        Rule rule = violation.rule();
        Finding.Builder finding = at(
                        rule, TYPE, say("{} {}", rule, violation.postulate().failure()), List.of())
                .detail(say(
                        "This breaks postulate {} of a fair merge.",
                        violation.postulate().name()));
        if (violation.needless() != null) {
            finding.detail(say("The rules of one team reach `{}` without `{}`.", rule.then(), violation.needless()));
        }
        return finding.fix(Advice.accepting(rule, TYPE)
                        .after(say("If the rule shown is what you mean, "))
                        .below(say("rewrite {}, or use the strategy `complete`.", rule)))
                .about(violation.postulate() + Term.toYaml(rule.when().written()));
    }
}
