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

/** The contradictions of one evaluation, and the conclusions that cannot do without them. */
final class Contradictions {
    private final Evaluation evaluation;
    private final Vocabulary vocabulary;
    private final Set<Attribute> contradictory = new HashSet<>();

    /** What follows with no help from a contradictory attribute; null if there is none. */
    private final @Nullable KnownAtoms sound;

    /** @param fired in the order in which they did */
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

    /** The sides of the nearest contradictions upstream, if the attribute has its value only through those. */
    List<Evaluation.Claim> behind(Attribute attribute) {
        if (sound == null || sound.hasValue(attribute.index())) {
            return List.of();
        }
        Map<Condition, Evaluation.Claim> sides = new TreeMap<>();
        Set<Attribute> seen = new HashSet<>();
        Deque<Attribute> open = new ArrayDeque<>(List.of(attribute));
        while (!open.isEmpty()) {
            Attribute next = open.remove();
            // An attribute that is given has a sound value, and may have a disputed one beside it.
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
