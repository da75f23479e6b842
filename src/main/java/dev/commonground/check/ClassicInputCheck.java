package dev.commonground.check;

import static dev.commonground.check.Quoting.at;
import static dev.commonground.check.Quoting.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.merge.ClassicStrategy;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import dev.commonground.text.Phrases;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a policy file may hold, but {@code classic} cannot take. */
final class ClassicInputCheck implements Check {
    @Override
    public CheckType type() {
        return InputChecks.INVALID;
    }

    @Override
    public Stage stage() {
        return Stage.ANY_MERGE;
    }

    @Override
    public void run(Analysis analysis, Findings findings) {
        Set<String> reported = new HashSet<>();
        for (MergeResult.Unsupported unsupported : analysis.merge().unsupported()) {
            Rule rule = unsupported.rule();
            if (unsupported.tooManyClauses()) {
                findings.refuse(at(
                                rule,
                                type(),
                                say(
                                        "under `classic` the value lists expand past the limit of {}, most of all in {}",
                                        Phrases.count(ClassicStrategy.MOST_ADDED_CLAUSES, "added rule"),
                                        rule),
                                List.of())
                        .fix("use shorter lists, or the strategy `complete`, which does not expand them."));
            } else if (reported.add(rule.id())) {
                findings.refuse(Finding.of(
                                type(),
                                rule.header().yields().get(0).place(),
                                "the strategy `classic` does not support `yieldsTo`")
                        .sides(List.of(rule.quoted()))
                        .fix(say(
                                "use the strategy `complete`, or remove `yieldsTo` from {}, which then no longer gives way.",
                                rule)));
            }
        }
    }
}
