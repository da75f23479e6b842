package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;
import static java.util.Objects.requireNonNull;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.List;

/** Rules whose conclusions depend on themselves. */
public final class CycleCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "cycle",
            Severity.ERROR,
            CheckType.Leeway.NONE,
            "Rules depend on their own conclusions.",
            "Remove one of the rules, or the condition that closes the circle.");

    CycleCheck() {
        super(TYPE, Stage.ANY_MERGE);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (List<Rule> cycle : analysis.merge().cycles()) {
            Rule first = cycle.get(0);
            Condition start = cycle.get(cycle.size() - 1).then();
            List<Condition> steps = new ArrayList<>(List.of(start));
            cycle.forEach(rule -> steps.add(rule.then()));
            List<Rule> written = Rule.whole(cycle);
            Message title = written.size() == 1
                    ? say("{} depends on its own conclusion", first)
                    : say("{} depend on each other in a circle", ids(written));
            Finding.Builder finding = at(first, TYPE, title, written.subList(1, written.size()));
            if (cycle.stream().anyMatch(Rule::isAbsence)) {
                finding.detail("A member of a set is absent only once every rule that adds it is ruled out.");
            }
            findings.refuse(finding.detail(
                            say("The circle: {}", new Message.Series(Lists.map(steps, Condition::written), " -> ")))
                    .fix(Fix.of(
                                    say(
                                            "break the circle. Removing one of these conclusions makes the rules after it apply less often."))
                            .and(List.of(say(
                                    "Removing a condition, such as `{}` in {}, makes that rule apply more often.",
                                    requireNonNull(first.when().on(start.attribute())),
                                    first)))));
        }
    }
}
