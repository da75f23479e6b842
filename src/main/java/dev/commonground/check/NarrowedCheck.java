package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.merged.MergedRule;
import dev.commonground.policy.Rule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Each disagreement that the merge resolved. */
public final class NarrowedCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "narrowed",
            Severity.NOTE,
            CheckType.Leeway.ACCEPT_WITH,
            "A rule gives way to a more specific rule, or to one that it yields to.",
            "Nothing, if the exception is intended. Mark the rule `final` to forbid exceptions.");

    private static final int MOST_EXPLAINED = 5;

    NarrowedCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        boolean needsConsent = findings.severityOf(TYPE) != Severity.NOTE;
        for (MergeResult.Narrowing narrowing : analysis.merge().narrowings()) {
            findings.addUnlessAccepted(
                    TYPE,
                    narrowing.before(),
                    narrowing.by(),
                    () -> GroupCauses.opposing(analysis, narrowing.before(), narrowing.by())
                            .addTo(narrowed(analysis, narrowing, needsConsent)));
        }
    }

    private static Finding narrowed(Analysis analysis, MergeResult.Narrowing narrowing, boolean needsConsent) {
        Rule rule = narrowing.before();
        boolean isDropped = narrowing.after().isEmpty();
        Set<Rule> chain = new LinkedHashSet<>();
        for (Rule exception : Lists.first(narrowing.by(), MOST_EXPLAINED)) {
            chain.addAll(analysis.implication().chain(exception, rule));
        }
        Finding.Builder finding = at(
                        rule,
                        TYPE,
                        say(
                                isDropped ? "{} is dropped, as it yields to {}" : "{} gives way to {}",
                                isDropped ? Removal.of(rule, analysis).subject() : rule,
                                ids(narrowing.by())),
                        narrowing.by())
                .chain(Rule.quoted(List.copyOf(chain)));
        if (!isDropped) {
            finding.detail(say(
                    "It now applies {}",
                    new Message.Series(Lists.map(analysis.whole(narrowing.after()), MergedRule::applies), ", or ")));
        }
        if (!needsConsent) {
            return finding.needingNoFix();
        }
        Message byHand = isDropped
                ? say(
                        "if it is no longer needed, {}.",
                        Removal.of(rule, analysis).advice())
                : say("add conditions to {} that keep the rules apart.", rule);
        return finding.fix(Advice.accepting(rule, TYPE)
                .after(say("Or, to agree to this, "))
                .below(byHand));
    }
}
