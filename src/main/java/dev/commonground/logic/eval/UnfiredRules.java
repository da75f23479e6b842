package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Why rules did not fire on some facts: which gave way to an exception, and which wait for a missing fact. */
public final class UnfiredRules {
    private final RuleSet rules;
    private final KnownAtoms known;

    /** The rules that fire if each missing input is granted whichever value a rule would like. */
    private final BitSet possible = new BitSet();

    UnfiredRules(Evaluator evaluator, Conjunction facts, List<Rule> fired) {
        rules = evaluator.rules();
        known = new KnownAtoms(rules.vocabulary());
        known.assume(facts);
        List<Condition> granted = new ArrayList<>();
        List<Attribute> free = new ArrayList<>();
        for (Attribute attribute : rules.vocabulary().attributes()) {
            if (isMissing(attribute) && rules.vocabulary().isTied(attribute.index())) {
                IntStream.range(0, attribute.size())
                        .mapToObj(attribute::is)
                        .filter(atom -> !known.excludes(atom))
                        .forEach(granted::add);
            } else if (isMissing(attribute)) {
                free.add(attribute);
            }
        }
        fired.forEach(rule -> known.add(rule.then()));
        for (int rule : evaluator.fire(facts, granted, free)) {
            possible.set(rule);
        }
    }

    private boolean isMissing(Attribute attribute) {
        return !rules.isDerived(attribute.index()) && !known.hasValue(attribute.index());
    }

    /** The entries that hold, if the rule's {@code when} does: the exceptions to which it gave way. */
    public List<Rule.Unless> gaveWayTo(Rule rule) {
        return openEntries(rule).stream()
                .filter(entry -> known.holds(entry.when()))
                .toList();
    }

    /** The entries that are not ruled out, if the rule's {@code when} holds. */
    public List<Rule.Unless> openEntries(Rule rule) {
        if (!known.holds(rule.when())) {
            return List.of();
        }
        return rule.unless().stream()
                .filter(entry -> !known.rulesOut(entry.when()))
                .toList();
    }

    /** The inputs, in order of name, that are not given and that a rule for this attribute is waiting for. */
    public List<Attribute> missingFor(Attribute attribute) {
        return missing(new ArrayList<>(attribute.parts().stream()
                .filter(part -> !known.hasValue(part.index()))
                .toList()));
    }

    /** The inputs that a rule is waiting for: none if it fired, or if no further fact could make it fire. */
    public List<Attribute> missingFor(int rule) {
        List<Attribute> needs = new ArrayList<>();
        addNeeds(rule, needs);
        return missing(needs);
    }

    private List<Attribute> missing(List<Attribute> needs) {
        Set<Attribute> seen = new HashSet<>();
        Set<Attribute> missing = new TreeSet<>(Comparator.comparingInt(Attribute::index));
        while (!needs.isEmpty()) {
            Attribute attribute = needs.remove(needs.size() - 1);
            if (seen.add(attribute)) {
                if (isMissing(attribute)) {
                    missing.add(attribute.declared());
                }
                for (int rule : rules.byAttribute().all(attribute.index())) {
                    addNeeds(rule, needs);
                }
            }
        }
        return List.copyOf(missing);
    }

    private void addNeeds(int number, List<Attribute> needs) {
        Rule rule = rules.get(number);
        if (!possible.get(number)) {
            return;
        }
        for (Condition condition : rule.when()) {
            if (!known.holds(condition)) {
                needs.add(condition.attribute());
            }
        }
        for (Rule.Unless entry : rule.unless()) {
            for (Condition condition : known.rulesOut(entry.when()) ? Conjunction.ALWAYS : entry.when()) {
                if (!known.holds(condition)) {
                    needs.add(condition.attribute());
                    needs.addAll(rules.vocabulary().tiedTo(condition.attributeIndex()));
                }
            }
        }
    }
}
