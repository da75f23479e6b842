package dev.commonground.logic.eval;

import static java.util.Objects.requireNonNull;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Place;
import dev.commonground.source.RuleLayout;
import dev.commonground.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The implicit rules that close a concluded set: a member is absent once every rule that adds it is ruled out. */
final class AbsenceRules {
    private static final RuleHeader HEADER = new RuleHeader(
            "",
            "",
            "",
            Place.startOf(SourceFile.named("")),
            RuleLayout.NONE,
            false,
            List.of(),
            List.of(),
            RuleHeader.Form.PLAIN,
            null,
            null);

    private AbsenceRules() {}

    /** The absence rules for some rules, in {@link Rule#ORDER}. Each has one {@code unless} entry for each rule that adds its member. */
    static List<Rule> of(List<Rule> rules, List<Rule> dropped) {
        Map<Condition, List<Rule.Unless>> entries = new TreeMap<>();
        for (List<Rule> part : List.of(rules, dropped)) {
            for (Rule rule : part) {
                Attribute member = rule.then().attribute();
                if (!member.isMember()) {
                    continue;
                }
                if (!entries.containsKey(member.is(0))) {
                    member.parts().forEach(each -> entries.put(each.is(0), new ArrayList<>()));
                }
                if (rule.then().allows(1)) {
                    requireNonNull(entries.get(member.is(0))).add(new Rule.Unless(rule.when(), rule.id()));
                }
            }
        }
        List<Rule> absences = new ArrayList<>();
        entries.forEach(
                (absent, adders) -> absences.add(new Rule(HEADER, Conjunction.ALWAYS, adders, absent, List.of())));
        return absences;
    }
}
