package dev.commonground.diff;

import dev.commonground.collect.Lists;
import dev.commonground.explain.Answers;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What one side says about an attribute in the situation of a change. */
public record Answer(AttributeOutcome outcome, Evaluation evaluation) {
    /** Its value, or else its status. */
    public String text() {
        return isDecided() ? outcome.value().valueText() : Names.of(outcome.status());
    }

    public boolean isDecided() {
        return outcome.status() == AttributeOutcome.Status.DECIDED;
    }

    /** The ids of the rules that give the value, or that contradict each other. */
    public List<String> rules() {
        return outcome.ids();
    }

    /** The members that a set has for certain, whether or not it is decided. */
    public List<String> certainMembers() {
        return outcome.status() == AttributeOutcome.Status.CONTRADICTORY
                ? List.of()
                : evaluation.certainMembers(outcome.attribute());
    }

    /** The inputs that it waits for. */
    public List<String> missing() {
        return outcome.status() == AttributeOutcome.Status.UNDECIDED
                ? Lists.map(evaluation.unfired().missingFor(outcome.attribute()), Attribute::name)
                : List.of();
    }

    /** Whether this is an answer, or part of one, that a later answer to the same facts does not keep. */
    boolean isLostIn(Answer later) {
        return isDecided()
                ? !identity().equals(later.identity())
                : !later.certainMembers().containsAll(certainMembers());
    }

    /** The answer as {@code decide} would write it for exactly these facts, with the inputs that are missing. */
    public Map<String, Object> asGiven() {
        return Answers.of(outcome, evaluation);
    }

    /** The answer as {@code decide} writes it, without the missing inputs. */
    public Map<String, Object> toData() {
        return outcome.status() == AttributeOutcome.Status.UNDECIDED
                ? new TreeMap<>(Map.of("status", text(), "missing", List.of())).descendingMap()
                : asGiven();
    }

    /** A key that is equal for equal outcomes, whichever rules give them and however a set is ordered. */
    List<Object> identity() {
        return List.of(
                outcome.status(),
                isDecided()
                        ? new TreeSet<>(Lists.map(
                                outcome.value().values(),
                                outcome.attribute().declaration().type()::identity))
                        : Set.of());
    }
}
