package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The contradictions of one evaluation, and which other conclusions rest on them. */
final class Contradictions {
    private final Evaluation evaluation;
    private final Vocabulary vocabulary;
    private final Set<Attribute> contradictory = new HashSet<>();

    /** What still follows if no contradictory attribute is concluded. Null if there is no contradiction. */
    private final @Nullable KnownAtoms sound;

    /**
     * @param fired the rules that fired, in that order
     */
    Contradictions(Evaluation evaluation, Vocabulary vocabulary, List<Rule> fired) {
        this.evaluation = evaluation;
        this.vocabulary = vocabulary;
        Set<Attribute> seen = new HashSet<>();
        for (Rule rule : fired) {
            List<Evaluation.Claim> sides = seen.add(rule.then().attribute())
                    ? evaluation.sides(rule.then().attribute())
                    : List.of();
            if (sides.size() > 1) {
                sides.forEach(side -> contradictory.add(side.atom().attribute()));
            }
        }
        sound = contradictory.isEmpty() ? null : soundPart(fired);
    }

    private KnownAtoms soundPart(List<Rule> fired) {
        KnownAtoms known = evaluation.newKnowledge();
        for (Condition fact : evaluation.facts()) {
            known.add(fact);
        }
        boolean growing = true;
        while (growing) {
            growing = false;
            for (Rule rule : fired) {
                growing |= !contradictory.contains(rule.then().attribute()) && known.addIfFiring(rule);
            }
        }
        return known;
    }

    /** If an attribute has its value only because of contradictions upstream, the opposing values of the nearest ones; else empty. */
    List<Evaluation.Claim> behind(Attribute attribute) {
        if (sound == null || sound.hasValue(attribute.index())) {
            return List.of();
        }
        Map<Condition, Evaluation.Claim> sides = new TreeMap<>();
        Set<Attribute> seen = new HashSet<>();
        Deque<Attribute> open = new ArrayDeque<>(List.of(attribute));
        while (!open.isEmpty()) {
            Attribute next = open.remove();
            // A given attribute has an undisputed value, but a rule may contradict it, so it is not skipped then.
            if (!seen.add(next) || (sound.hasValue(next.index()) && !contradictory.contains(next))) {
                continue;
            }
            List<Evaluation.Claim> own = evaluation.sides(next);
            // A member is both added and absent only after a contradiction further up.
            boolean isCause = contradictory.contains(next) && own.stream().noneMatch(Evaluation.Claim::isAbsence);
            for (Evaluation.Claim claim : own) {
                if (isCause) {
                    sides.put(claim.atom(), claim);
                } else {
                    claim.rules()
                            .forEach(rule -> rule.forEachCondition(condition -> {
                                open.add(condition.attribute());
                                open.addAll(vocabulary.tiedTo(condition.attributeIndex()));
                            }));
                }
            }
        }
        return List.copyOf(sides.values());
    }
}
