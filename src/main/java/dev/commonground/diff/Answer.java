package dev.commonground.diff;

import dev.commonground.explain.Answers;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Ruling;
import dev.commonground.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What one side says about an attribute in the situation of a change. */
public record Answer(Ruling ruling, Evaluation evaluation) {
    /** Its value, or else its status. */
    public String text() {
        return isDecided() ? ruling.value().valueText() : Names.of(ruling.status());
    }

    public boolean isDecided() {
        return ruling.status() == Ruling.Status.DECIDED;
    }

    /** The ids of the rules that give the value, or that contradict each other. */
    public List<String> rules() {
        return ruling.ids();
    }

    /** As {@code decide} writes it. */
    public Map<String, Object> toData() {
        return ruling.status() == Ruling.Status.UNDECIDED
                ? new TreeMap<>(Map.of("status", text(), "missing", List.of())).descendingMap()
                : Answers.of(ruling, evaluation);
    }

    /** What is equal for equal outcomes, whichever rules give them and however a set is ordered. */
    List<Object> identity() {
        return List.of(
                ruling.status(), isDecided() ? new TreeSet<>(ruling.value().values()) : Set.of());
    }
}
