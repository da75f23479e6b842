package dev.commonground.check;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Change;
import dev.commonground.policy.Check;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Fix;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Snippets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Fixes that several checks offer, each fitted to the rule as it is written. */
final class Advice {
    /** A longer line is no help to paste, and would grow with the policy. */
    private static final int LONGEST_PASTE = 600;

    private Advice() {}

    /** Adds rules to those that a rule yields to. */
    static Fix yielding(Rule rule, List<Rule> others, String consequence) {
        Set<String> targets = new LinkedHashSet<>();
        rule.origin().yields().forEach(entry -> targets.add(entry.text()));
        others.stream()
                .filter(other -> rule.origin().yieldTo(other.origin()) == null)
                .forEach(other -> targets.add(other.id()));
        return setting(
                rule,
                "yieldsTo",
                Snippets.list(targets),
                !rule.origin().yields().isEmpty(),
                consequence);
    }

    /** @param consequence a sentence on the decisions that change, or nothing */
    static Fix setting(Rule rule, String key, String value, boolean hasKey, String consequence) {
        String line = key + ": " + value;
        String then = consequence.isEmpty() ? "" : " " + consequence;
        Fix fix = line.length() > LONGEST_PASTE
                ? Fix.of("extend the `" + key + "` of " + where(rule) + " accordingly." + then)
                : Fix.of(
                        (hasKey ? "replace the `" + key + "` of " + where(rule) + " with the one below." : addTo(rule))
                                + then,
                        line);
        return fix.making(List.of(new Change.SetKey(rule.place(), key, value)));
    }

    static Fix accepting(Rule rule, Check check) {
        String entry = check.id() + ": <your reason>";
        return rule.origin().accepts().isEmpty()
                ? Fix.of(addTo(rule), "accept: {" + entry + "}")
                : Fix.of(
                        "add the entry below to the `accept` that " + where(rule)
                                + " has, after a comma if that is in braces.",
                        entry);
    }

    private static String addTo(Rule rule) {
        return rule.origin().isInBraces()
                ? "add the key below inside the braces of " + where(rule) + ", after a comma."
                : "add the line below to " + where(rule) + ", aligned with its `id`.";
    }

    private static String where(Rule rule) {
        return rule.id() + " (" + rule.place().brief() + ")";
    }

    /** A new rule whose conclusion is left for its owner to fill in. */
    static Fix adding(String advice, String id, Conjunction when, Attribute decided) {
        String line = "- {id: " + Snippets.text(id) + (when.isEmpty() ? "" : ", when: " + Snippets.shortest(when))
                + ", then: {" + Snippets.text(decided.name())
                + (decided.isBoolean() ? ": <true or false>}}" : ": <value>}}");
        return line.length() > LONGEST_PASTE ? Fix.of(advice) : Fix.of(advice, line);
    }
}
