package dev.commonground.check;

import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Merged rules that fire in no situation. Those that only wait for such a rule are listed with it. */
final class NeverAppliesCheck {
    private NeverAppliesCheck() {}

    static void run(Inspection inspection) {
        IndexedRules rules = inspection.rules;
        for (Rule rule : rules.get(inspection.reachability.undecided())) {
            inspection.giveUp(Check.NEVER_APPLIES, List.of(rule), rule.id() + " ever applies");
        }
        List<List<Rule>> groups = new ArrayList<>();
        Map<Condition, List<Rule>> groupByConclusion = new HashMap<>();
        for (int number : inspection.reachability.dead()) {
            Rule rule = rules.get(number);
            if (inspection.gaps.get(number) || inspection.findings.accept(Check.NEVER_APPLIES, rule, List.of())) {
                continue;
            }
            Condition unreachable = inspection.reachability.unreachable(rule);
            List<Rule> group = unreachable == null
                    ? null
                    : unreachable.atoms().stream()
                            .map(groupByConclusion::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
            if (group == null) {
                group = new ArrayList<>();
                groups.add(group);
            }
            group.add(rule);
            groupByConclusion.putIfAbsent(rule.then(), group);
        }
        groups.forEach(group -> inspection.findings.add(Check.NEVER_APPLIES, () -> word(group, inspection)));
    }

    private static Finding word(List<Rule> group, Inspection inspection) {
        Rule rule = group.get(0);
        Finding.Builder finding = Finding.of(Check.NEVER_APPLIES, rule.place(), rule.id() + " applies in no situation")
                .rules(group);
        Condition unreachable = inspection.reachability.unreachable(rule);
        if (unreachable != null) {
            finding.detail("It needs `" + unreachable + "`, which no rule ever concludes. Rules decide `"
                    + unreachable.attribute().name() + "`, so it is not an input.");
        } else {
            finding.detail("No facts make all its conditions hold"
                    + (rule.unless().isEmpty() ? "." : " and rule out its exceptions."));
        }
        if (group.size() > 1) {
            finding.detail("For that reason, neither does " + Phrases.ids(group.subList(1, group.size())) + ".");
        }
        String add = unreachable == null ? "" : "add a rule that concludes `" + unreachable + "`, ";
        return finding.fix(add + "correct the conditions of " + rule.id() + ", or " + inspection.removals.advice(rule)
                + "." + inspection.removals.sideEffects(rule));
    }
}
