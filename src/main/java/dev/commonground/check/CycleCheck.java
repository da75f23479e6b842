package dev.commonground.check;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.List;

/** Rules whose conclusions depend on themselves. */
final class CycleCheck {
    private static final int MOST_STEPS = 12;

    private CycleCheck() {}

    static void run(MergeResult merge, Findings findings) {
        for (List<Rule> cycle : merge.cycles()) {
            Rule first = cycle.get(0);
            Condition start = cycle.get(cycle.size() - 1).then();
            List<Condition> steps = new ArrayList<>(List.of(start));
            cycle.forEach(rule -> steps.add(rule.then()));
            String title = cycle.size() == 1
                    ? first.id() + " depends on its own conclusion"
                    : Phrases.ids(cycle) + " depend on each other in a circle";
            findings.refuse(Finding.of(Check.CYCLE, first.place(), title)
                    .rules(cycle)
                    .detail("The circle: " + Phrases.some(steps, MOST_STEPS, " -> "))
                    .fix(
                            "break the circle. Removing one of these conclusions makes the rules after it apply less often; removing a condition, such as `"
                                    + first.when().on(start.attributeIndex()) + "` in " + first.id()
                                    + ", makes that rule apply more often."));
        }
    }
}
