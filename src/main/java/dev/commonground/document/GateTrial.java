package dev.commonground.document;

import dev.commonground.collect.Lazy;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.AttributeOutcome.Status;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts one evaluated situation to gates, and says why it does not pass. */
final class GateTrial {
    private final RuleSet rules;
    private final Evaluation evaluation;
    private final Culprits culprits;
    private final NearMisses nearMisses;
    private final Supplier<Derivations> derivations;
    private final Map<Attribute, Status> statuses = new HashMap<>();

    /** Two facts that exclude each other, or none. */
    private final List<Condition> clash;

    GateTrial(RuleSet rules, Evaluation evaluation, Culprits culprits, Map<String, Rule> byId) {
        this.rules = rules;
        this.evaluation = evaluation;
        this.culprits = culprits;
        nearMisses = new NearMisses(rules, byId, evaluation);
        derivations = new Lazy<>(() -> new Derivations(evaluation));
        clash = rules.vocabulary().clashIn(evaluation.facts());
    }

    /** False only if decided values fail every alternative of its {@code when}. */
    boolean applies(Gate gate) {
        return gate.demand().when().stream().anyMatch(this::isOpen);
    }

    private boolean isOpen(Conjunction alternative) {
        return alternative.asList().stream().noneMatch(this::isFailed);
    }

    /** No proof covers facts that exclude each other, so what rules conclude from those does not count. */
    private boolean isFailed(Condition condition) {
        return statusOf(condition) == Status.DECIDED
                && !isMet(condition)
                && (clash.isEmpty() || !rules.isDerived(condition));
    }

    private boolean isMet(Condition condition) {
        return statusOf(condition) == Status.DECIDED && valueOf(condition).isWithin(condition);
    }

    private Status statusOf(Condition condition) {
        return statuses.computeIfAbsent(
                condition.attribute().declared(),
                attribute -> evaluation.outcome(attribute).status());
    }

    private Condition valueOf(Condition condition) {
        return evaluation.claims(condition.attribute()).get(0).atom();
    }

    /** For a gate that {@link #applies}: empty just if it passes. */
    List<Cause> causes(Gate gate) {
        if (!clash.isEmpty()) {
            return List.of(new Cause(
                    Cause.Kind.FORBIDDEN_FACTS, clash.get(0).attribute(), null, false, clash, List.of(), null));
        }
        List<Condition> unmet = gate.demand().expect().stream()
                .flatMap(expectation -> unmetOf(expectation).stream())
                .toList();
        if (unmet.isEmpty()) {
            return List.of();
        }
        List<Condition> inDoubt =
                fewestUnmet(gate.demand().when().stream().filter(this::isOpen).toList());
        return (inDoubt.isEmpty() ? unmet : inDoubt)
                .stream()
                        .flatMap(condition -> causesOf(condition, !inDoubt.isEmpty(), gate).stream())
                        .toList();
    }

    /** As for a guarantee, a contradictory attribute fails an expectation even if another alternative is met. */
    private List<Condition> unmetOf(Expectation expectation) {
        return expectation.alternatives().stream()
                .flatMap(alternative -> alternative.asList().stream())
                .filter(condition -> statusOf(condition) == Status.CONTRADICTORY)
                .findFirst()
                .map(List::of)
                .orElseGet(() -> fewestUnmet(expectation.alternatives()));
    }

    private List<Condition> fewestUnmet(List<Conjunction> alternatives) {
        return alternatives.stream()
                .map(alternative -> alternative.asList().stream()
                        .filter(condition -> !isMet(condition))
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private List<Cause> causesOf(Condition condition, boolean isInWhen, Gate gate) {
        AttributeOutcome outcome = evaluation.outcome(condition.attribute());
        return switch (outcome.status()) {
            case DECIDED -> wrongValue(condition, outcome, gate);
            case UNDECIDED -> noValue(condition, isInWhen, gate);
            case CONTRADICTORY -> {
                List<Rule> sides = outcome.claims().stream()
                        .flatMap(claim ->
                                derivations.get().of(claim.atom()).stream().limit(1))
                        .flatMap(List::stream)
                        .toList();
                List<Condition> inputs = culprits.sorted(inputsOf(sides), gate);
                yield List.of(new Cause(
                        Cause.Kind.CONTRADICTION, condition.attribute(), null, isInWhen, inputs, sides, null));
            }
        };
    }

    private List<Cause> wrongValue(Condition condition, AttributeOutcome outcome, Gate gate) {
        Attribute subject = condition.attribute();
        if (!rules.isDerived(condition)) {
            return List.of(
                    new Cause(Cause.Kind.WRONG_VALUE, subject, null, false, List.of(condition), List.of(), null));
        }
        return Lists.map(derivations.get().of(valueOf(condition)), fired -> {
            Cause.NearMiss nearMiss = nearMisses.amongExceptionsTo(fired);
            List<Condition> inputs = inputsOf(fired);
            // A default tests nothing, so its cause is whatever keeps an exception from applying.
            if (inputs.stream().allMatch(input -> Culprits.selects(gate, input))) {
                inputs.addAll(nearMisses.inputsLackedBy(nearMiss));
            }
            return new Cause(
                    Cause.Kind.WRONG_VALUE,
                    subject,
                    outcome.value(),
                    false,
                    culprits.sorted(inputs, gate),
                    fired,
                    nearMiss);
        });
    }

    private List<Cause> noValue(Condition condition, boolean isInWhen, Gate gate) {
        Attribute subject = condition.attribute();
        List<Attribute> missing = evaluation.unfired().missingFor(subject);
        if (!missing.isEmpty()) {
            return Lists.map(
                    missing,
                    input -> new Cause(
                            Cause.Kind.UNKNOWN_FACT,
                            subject,
                            null,
                            isInWhen,
                            List.of(input.isAnything()),
                            List.of(),
                            null));
        }
        Cause.NearMiss nearMiss = isInWhen ? null : nearMisses.amongRulesFor(condition);
        List<Condition> inputs = culprits.sorted(nearMisses.inputsLackedBy(nearMiss), gate);
        return List.of(new Cause(Cause.Kind.NO_RULE, subject, null, isInWhen, inputs, List.of(), nearMiss));
    }

    private List<Condition> inputsOf(List<Rule> fired) {
        return fired.stream()
                .flatMap(rule -> rule.when().asList().stream())
                .filter(condition -> !rules.isDerived(condition))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
