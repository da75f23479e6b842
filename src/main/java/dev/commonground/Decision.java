package dev.commonground;

import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.text.UsageException;
import java.util.List;

/** What a merged policy makes of some facts. Immutable and thread-safe. */
public final class Decision {
    private final Evaluation evaluation;
    private final FactBinder facts;

    Decision(Evaluation evaluation, FactBinder facts) {
        this.evaluation = evaluation;
        this.facts = facts;
    }

    /**
     * The outcome for one attribute.
     *
     * @throws PolicyException if the attribute is not declared
     */
    public Outcome get(String attribute) {
        try {
            return new Outcome(
                    evaluation.outcome(facts.attribute(Arguments.present(attribute, "attribute"))), evaluation);
        } catch (UsageException e) {
            throw new PolicyException(e);
        }
    }

    /** The outcome for each attribute that some rule concludes, in order of name. */
    public List<Outcome> outcomes() {
        return evaluation.decisions().stream()
                .map(attribute -> new Outcome(evaluation.outcome(attribute), evaluation))
                .toList();
    }

    @Override
    public String toString() {
        return outcomes().toString();
    }
}
