package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.GroupGaps;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Exceptions through a group of {@code exclusive} that leave the general rule's attribute without a value. */
public final class GroupGapCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "group-gap",
            Severity.NOTE,
            CheckType.Leeway.ACCEPT,
            "A rule gives way to one that concludes something else of a group of `exclusive`, and nothing decides in its place.",
            "Add a rule that decides the attribute there, or remove the group.");

    GroupGapCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        if (analysis.policy().vocabulary().groups().isEmpty()) {
            return;
        }
        Map<Rule.Key, List<GroupGaps.GroupGap>> byRule = new LinkedHashMap<>();
        for (GroupGaps.GroupGap gap : analysis.groupGaps().all()) {
            byRule.computeIfAbsent(gap.rule().key(), unused -> new ArrayList<>())
                    .add(gap);
        }
        for (List<GroupGaps.GroupGap> gaps : byRule.values()) {
            if (!findings.accept(TYPE, gaps.get(0).rule(), List.of())) {
                findings.addNoAnswer(
                        analysis,
                        TYPE,
                        () -> gap(analysis, gaps.get(0)),
                        gaps.stream().map(gap -> NoAnswer.groupGap(gap.rule())).toList());
            }
        }
    }

    private static Finding gap(Analysis analysis, GroupGaps.GroupGap gap) {
        Rule rule = gap.rule();
        Attribute decision = rule.then().attribute();
        Conjunction situation = gap.situation();
        if (situation == null) {
            return at(
                            rule,
                            TYPE,
                            say("the solver gave up on whether {} leaves `{}` without a value", rule, decision),
                            gap.exceptions())
                    .fix(say(
                            "raise `solverBudget` (now {}), or simplify these rules and those they depend on.",
                            analysis.solverBudget()));
        }
        List<Condition> known = new ArrayList<>(situation.asList());
        known.add(rule.then());
        analysis.evaluate(situation).fired().forEach(fired -> known.add(fired.then()));
        gap.exceptions().forEach(exception -> known.add(exception.then()));
        Finding.Builder finding = at(
                        rule,
                        TYPE,
                        say("{} gives way to {}, and then nothing decides `{}`", rule, ids(gap.exceptions()), decision),
                        gap.exceptions())
                .situation(situation.asFacts())
                .detail(FindingParts.withFacts("There is no answer", situation));
        Fix fix = Fix.of(say("add a rule that gives `{}` a value there, one that the group allows.", decision))
                .and(List.of(
                        say("If `{}` should still hold there, remove the group or the exception.", rule.then()),
                        say("If no answer is needed, give {} `accept: {group-gap: <your reason>}`.", rule)));
        return GroupCauses.between(analysis, known).addTo(finding.fix(fix));
    }
}
