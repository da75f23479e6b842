package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Why rules did not fire on some facts: which gave way to an exception, and which wait for a missing fact. Thread-safe. */
public final class UnfiredRules {
    private final Evaluator evaluator;
    private final Evaluation evaluation;
    private final RuleSet rules;

    UnfiredRules(Evaluator evaluator, Evaluation evaluation) {
        this.evaluator = evaluator;
        this.evaluation = evaluation;
        rules = evaluator.rules();
    }

    /** If the rule's {@code when} holds, its {@code unless} entries that hold too: the exceptions to which it gave way. */
    public List<Rule.Unless> gaveWayTo(Rule rule) {
        List<Rule.Unless> open = openEntries(rule);
        return evaluator.withFirableRules(
                evaluation,
                state -> open.stream()
                        .filter(entry -> state.actual.holds(entry.when()))
                        .toList());
    }

    /** If the rule's {@code when} holds, its {@code unless} entries that are not ruled out. */
    public List<Rule.Unless> openEntries(Rule rule) {
        return evaluator.withFirableRules(
                evaluation,
                state -> state.actual.holds(rule.when())
                        ? rule.unless().stream()
                                .filter(entry -> !state.actual.rulesOut(entry.when()))
                                .toList()
                        : List.of());
    }

    /** The inputs, in order of name, that are not given and that a rule for this attribute is waiting for. */
    public List<Attribute> missingFor(Attribute attribute) {
        return evaluator.withFirableRules(evaluation, state -> {
            Needs needs = new Needs(state);
            attribute.parts().stream()
                    .filter(part -> !state.actual.hasValue(part.index()))
                    .forEach(needs::add);
            return needs.missing();
        });
    }

    /** The inputs that a rule is waiting for: none if it fired, or if no further fact could make it fire. */
    public List<Attribute> missingFor(int rule) {
        return evaluator.withFirableRules(evaluation, state -> {
            Needs needs = new Needs(state);
            if (state.couldFire(rule)) {
                needs.addThoseOf(rules.get(rule));
            }
            return needs.missing();
        });
    }

    /** Collects the missing inputs, walking upstream through the rules that could still fire. */
    private final class Needs {
        private final FirableRules state;
        private final Deque<Attribute> open = new ArrayDeque<>();
        private final Set<Attribute> seen = new HashSet<>();
        private final Set<Integer> seenGroups = new HashSet<>();

        Needs(FirableRules state) {
            this.state = state;
        }

        void add(Attribute attribute) {
            if (seen.add(attribute)) {
                open.add(attribute);
            }
        }

        List<Attribute> missing() {
            Set<Attribute> missing = new TreeSet<>(Comparator.comparingInt(Attribute::index));
            while (!open.isEmpty()) {
                Attribute attribute = open.remove();
                if (rules.isDerived(attribute.index())) {
                    rules.get(state.rulesFor(attribute).toArray()).forEach(this::addThoseOf);
                } else if (!state.actual.hasValue(attribute.index())) {
                    missing.add(attribute.declared());
                }
            }
            return List.copyOf(missing);
        }

        void addThoseOf(Rule rule) {
            for (Condition condition : rule.when()) {
                if (!state.actual.holds(condition)) {
                    add(condition.attribute());
                }
            }
            for (Rule.Unless entry : rule.unless()) {
                if (!state.actual.rulesOut(entry.when())) {
                    for (Condition condition : entry.when()) {
                        if (!state.actual.holds(condition)) {
                            addWithItsGroups(condition.attribute());
                        }
                    }
                }
            }
        }

        private void addWithItsGroups(Attribute attribute) {
            add(attribute);
            for (int group : rules.vocabulary().groupsOn(attribute)) {
                if (seenGroups.add(group)) {
                    rules.vocabulary().groups().get(group).forEach(member -> add(member.attribute()));
                }
            }
        }
    }
}
