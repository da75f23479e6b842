package dev.commonground.diff;

import dev.commonground.collect.Lazy;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.JointInputs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import java.util.List;
import java.util.function.Supplier;

/** Puts facts to the evaluators of both sides, as a caller would, so that no result rests on the solver alone. */
final class Replay {
    private final List<IndexedRules> rules;
    private final Supplier<JointInputs> inputs;
    private final Supplier<List<Evaluator>> evaluators;

    Replay(IndexedRules before, IndexedRules after, Supplier<JointInputs> inputs) {
        rules = List.of(before, after);
        this.inputs = inputs;
        evaluators = new Lazy<>(() -> List.of(new Evaluator(before), new Evaluator(after)));
    }

    /** The earlier and the later answer to facts in the joint vocabulary of both sides. */
    List<Answer> of(Conjunction facts, ChangeOrder.Suspect suspect) {
        return List.of(answer(0, facts, suspect.earlier()), answer(1, facts, suspect.later()));
    }

    /** The earlier answer to facts in the earlier side's own vocabulary. */
    Evaluation before(Conjunction facts) {
        return evaluators.get().get(0).evaluate(facts.withWholeSets());
    }

    private Answer answer(int side, Conjunction facts, Attribute own) {
        Evaluation evaluation = evaluators
                .get()
                .get(side)
                .evaluate(
                        new FactBinder(rules.get(side), false).of(inputs.get().factsFor(side, facts.withWholeSets())));
        return new Answer(
                rules.get(side).isDerived(own.index())
                        ? evaluation.outcome(own)
                        : new AttributeOutcome(own, AttributeOutcome.Status.UNDECIDED, List.of()),
                evaluation);
    }

    static List<Object> identityOf(List<Answer> answers) {
        return List.of(answers.get(0).identity(), answers.get(1).identity());
    }
}
