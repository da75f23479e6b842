package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Rules that others entail. */
public final class RedundantCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "redundant",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT_WITH,
            "Other rules already reach a rule's conclusion wherever it applies.",
            "Remove the rule, or keep it with `accept`.");

    RedundantCheck() {
        super(TYPE, Stage.ANY_MERGE);
    }

    @Override
    boolean canRefuse() {
        return true;
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<String> rowsSeen = new HashSet<>();
        for (MergeResult.Redundancy redundancy : analysis.merge().redundancies()) {
            Rule rule = redundancy.rule();
            if (redundancy.refuses()) {
                Removal removal = Removal.of(rule, analysis);
                findings.refuse(about(redundancy, removal)
                        .detail("The strategy `classic` refuses a rule that follows from others.")
                        .fix(say("{}, or change it so that it says something new.", removal.advice())));
            } else if (rule.header().row() == null || (!analysis.isHiddenRow(rule) && rowsSeen.add(rule.id()))) {
                Supplier<Finding> finding = () -> dropped(redundancy, Removal.of(rule, analysis));
                if (findings.accept(TYPE, rule, redundancy.by())) {
                    continue;
                }
                if (redundancy.kind() == MergeResult.RedundancyKind.CONDITIONAL) {
                    findings.addAsNote(TYPE, finding);
                } else {
                    findings.add(TYPE, finding);
                }
            }
        }
    }

    private static Finding.Builder about(MergeResult.Redundancy redundancy, Removal removal) {
        Rule rule = redundancy.rule();
        Object subject = removal.leavesOtherConclusions() ? removal.subject() : rule;
        return at(rule, TYPE, say("{} already follows from {}", subject, ids(redundancy.by())), redundancy.by());
    }

    private static Finding dropped(MergeResult.Redundancy redundancy, Removal removal) {
        Rule rule = redundancy.rule();
        Finding.Builder finding =
                about(redundancy, removal).detail("It is left out of the merged policy, which changes no decision.");
        Fix accepting = Advice.accepting(rule, TYPE);
        if (rule.isFinal() && !redundancy.by().stream().allMatch(Rule::isFinal)) {
            return finding.fix(accepting
                    .after(say("To say so, "))
                    .below(say("keep it, since its `final` still forbids exceptions.")));
        }
        List<Rule> narrowed = removal.references().narrowedOnlyBy(rule);
        if (!narrowed.isEmpty()) {
            return finding.fix(accepting
                    .after(say("To say so, "))
                    .below(say("keep it, since it is what narrows {}.", ids(narrowed))));
        }
        if (removal.references().mayLetAGroupImplyAFact(rule)) {
            finding.detail("Without it, an answer may wait for a fact that only a group of `exclusive` implies.");
        }
        return finding.fix(accepting
                .after(say("To keep it, "))
                .below(say("{}.", removal.advice()))
                .making(removal.changes()));
    }
}
