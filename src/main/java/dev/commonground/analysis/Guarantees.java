package dev.commonground.analysis;

import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.search.GuaranteeSearch;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Guarantee;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Whether each guarantee holds of the merged policy. */
public final class Guarantees {
    /** The result of trying to prove a guarantee. */
    public enum Status {
        PROVED,
        BROKEN,
        /** Its {@code when} holds in no full situation. */
        VACUOUS,
        /** The solver gave up. */
        UNDECIDED
    }

    /** A guarantee, its status and, if it is broken, a full situation that breaks it. */
    public record Result(Guarantee guarantee, Status status, Conjunction situation) {}

    /** A situation from which no fact can be left out, and a condition of an expectation that is not met in it. */
    public record Breach(Evaluation evaluation, Expectation expectation, Condition unmet) {}

    private final GuaranteeSearch search;
    private final Supplier<Evaluator> evaluator;
    private final List<Result> results;

    Guarantees(List<Guarantee> guarantees, GuaranteeSearch search, Supplier<Evaluator> evaluator) {
        this.search = search;
        this.evaluator = evaluator;
        // Sorting by attribute lets guarantees about the same attributes share a formula.
        results = guarantees.stream()
                .sorted(Comparator.comparingInt(
                        guarantee -> guarantee.subjects().get(0).index()))
                .map(this::judge)
                .sorted(Comparator.comparing(result -> result.guarantee().id()))
                .toList();
    }

    public List<Result> results() {
        return results;
    }

    private Result judge(Guarantee guarantee) {
        SearchAnswer broken = search.breaking(guarantee);
        Status status = switch (broken.status()) {
            case FOUND -> Status.BROKEN;
            case UNDECIDED -> Status.UNDECIDED;
            case NONE ->
                switch (search.applying(guarantee)) {
                    case FOUND -> Status.PROVED;
                    case NONE -> Status.VACUOUS;
                    case UNDECIDED -> Status.UNDECIDED;
                };
        };
        return new Result(guarantee, status, broken.situation().withWholeSets());
    }

    /** The breach of a broken guarantee, with no needless fact. The evaluator must confirm it. */
    public Breach smallest(Result broken) {
        Guarantee guarantee = broken.guarantee();
        Breach whole = breachIn(guarantee, evaluator.get().evaluate(broken.situation()));
        Attribute culprit = whole.unmet().attribute();
        AttributeOutcome outcome = whole.evaluation().outcome(culprit);
        // Further facts never take a value back, so a wrong value stays wrong, and no solver is needed to show that.
        boolean lasts = outcome.status() == AttributeOutcome.Status.CONTRADICTORY
                ? whole.evaluation().sides(culprit).size() > 1
                : outcome.status() == AttributeOutcome.Status.DECIDED
                        && whole.expectation().alternatives().size() == 1;
        Conjunction situation = search.smallest(guarantee, broken.situation(), facts -> {
            Evaluation evaluation = evaluator.get().evaluate(facts);
            return evaluation.outcome(culprit).status() == outcome.status()
                    && (!lasts || valuesOf(culprit, evaluation).equals(valuesOf(culprit, whole.evaluation())))
                    && (lasts || search.staysBroken(guarantee, facts));
        });
        return new Breach(evaluator.get().evaluate(situation), whole.expectation(), whole.unmet());
    }

    private static List<Condition> valuesOf(Attribute attribute, Evaluation evaluation) {
        return evaluation.sides(attribute).stream()
                .map(Evaluation.Claim::atom)
                .sorted()
                .toList();
    }

    private static Breach breachIn(Guarantee guarantee, Evaluation evaluation) {
        for (Expectation expectation : guarantee.expect()) {
            Optional<Condition> unmet = expectation.alternatives().stream()
                    .flatMap(alternative -> alternative.asList().stream())
                    .filter(condition ->
                            evaluation.outcome(condition.attribute()).status() == AttributeOutcome.Status.CONTRADICTORY)
                    .findFirst()
                    .or(() -> evaluation.unmet(expectation));
            if (unmet.isPresent()) {
                return new Breach(evaluation, expectation, unmet.get());
            }
        }
        throw new IllegalStateException("the evaluator finds " + guarantee.id() + " kept in " + evaluation.facts());
    }
}
