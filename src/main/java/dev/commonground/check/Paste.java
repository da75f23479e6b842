package dev.commonground.check;

import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Snippets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lines for a user to paste into a policy file. */
final class Paste {
    private Paste() {}

    /** The rule's {@code yieldsTo}, with these rules added to what it has. */
    static String yieldsTo(Rule rule, List<Rule> others) {
        Set<String> targets = new LinkedHashSet<>();
        rule.origin().yields().forEach(entry -> targets.add(entry.text()));
        others.stream()
                .filter(other -> rule.origin().yieldTo(other.origin()) == null)
                .forEach(other -> targets.add(other.id()));
        return "yieldsTo: " + Snippets.list(targets);
    }

    /** Such as {@code give a/x (a.yaml:3) this line:}. */
    static String onto(Rule rule) {
        return "give " + rule.id() + " (" + rule.place().brief() + ") this line"
                + (rule.origin().yields().isEmpty() ? ":" : " in place of its `yieldsTo`:");
    }

    static String accept(Check check) {
        return "accept: {" + check.id() + ": <your reason>}";
    }

    static String rule(String id, Conjunction when, Condition then) {
        return "- {id: " + Snippets.text(id) + (when.isEmpty() ? "" : ", when: " + Snippets.conditions(when))
                + ", then: " + Snippets.conditions(List.of(then)) + "}";
    }
}
