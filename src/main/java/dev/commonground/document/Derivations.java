package dev.commonground.document;

import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The separate ways in which the rules of one evaluation reach a conclusion. Each is a reason that the document's author must mend. */
final class Derivations {
    private static final int MOST_PER_VALUE = 50;

    /** A rule that fired, with one derivation for each concluded condition of it. */
    private static final class Step {
        final Rule rule;
        final int order;
        final List<Step> upstream;

        Step(Rule rule, int order, List<Step> upstream) {
            this.rule = rule;
            this.order = order;
            this.upstream = upstream;
        }
    }

    private final Map<Attribute, List<Step>> byAttribute = new HashMap<>();

    Derivations(Evaluation evaluation) {
        List<Rule> fired = evaluation.fired();
        for (int order = 0; order < fired.size(); order++) {
            add(fired.get(order), order);
        }
    }

    /** Varies one condition's derivation at a time, since all their combinations would say nothing new. */
    private void add(Rule rule, int order) {
        List<List<Step>> options = rule.when().asList().stream()
                .map(this::stepsFor)
                .filter(steps -> !steps.isEmpty())
                .toList();
        List<Step> first = Lists.map(options, steps -> steps.get(0));
        List<Step> all = new ArrayList<>(List.of(new Step(rule, order, first)));
        for (int varied = 0; varied < options.size(); varied++) {
            for (Step other : options.get(varied).subList(1, options.get(varied).size())) {
                List<Step> upstream = new ArrayList<>(first);
                upstream.set(varied, other);
                all.add(new Step(rule, order, upstream));
            }
        }
        byAttribute
                .computeIfAbsent(rule.then().attribute(), unused -> new ArrayList<>())
                .addAll(all);
    }

    private List<Step> stepsFor(Condition condition) {
        return byAttribute.getOrDefault(condition.attribute(), List.of()).stream()
                .filter(step -> step.rule.then().isWithin(condition))
                .limit(MOST_PER_VALUE)
                .toList();
    }

    /** The rules of each derivation of an atom, upstream first. */
    List<List<Rule>> of(Condition atom) {
        return Lists.map(stepsFor(atom), Derivations::rulesOf);
    }

    private static List<Rule> rulesOf(Step last) {
        Map<Integer, Rule> rules = new TreeMap<>();
        Deque<Step> open = new ArrayDeque<>(List.of(last));
        while (!open.isEmpty()) {
            Step step = open.remove();
            if (rules.putIfAbsent(step.order, step.rule) == null) {
                open.addAll(step.upstream);
            }
        }
        return List.copyOf(rules.values());
    }
}
