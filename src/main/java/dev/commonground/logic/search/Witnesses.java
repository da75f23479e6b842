package dev.commonground.logic.search;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For concluded atoms, some situations that are known to reach them.
 *
 * <p>Along a chain of rules these grow without bound, so long ones keep most of their facts in one shared list.
 */
final class Witnesses {
    private static final int MOST_FACTS_LISTED = 16;
    private static final int MOST_PER_ATOM = 4;

    /** The listed facts, and the first {@code shared} facts of the shared list on any other attributes. */
    record Witness(Conjunction listed, int shared) {}

    private final Vocabulary vocabulary;
    private final Map<Condition, List<Witness>> byAtom = new HashMap<>();
    private final List<Condition> shared = new ArrayList<>();
    private final Map<Attribute, Integer> sharedAt = new HashMap<>();

    Witnesses(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    List<Witness> of(Condition atom) {
        return byAtom.getOrDefault(atom, List.of());
    }

    /** A rule that asks for one conclusion and nothing else fires wherever that is reached. Null for any other. */
    @Nullable
    Witness inheritedBy(Rule rule) {
        List<Witness> known = rule.when().size() == 1 && rule.unless().isEmpty()
                ? of(rule.when().get(0))
                : List.of();
        return known.isEmpty() ? null : known.get(0);
    }

    boolean hasRoomFor(Condition atom) {
        return of(atom).size() < MOST_PER_ATOM;
    }

    void add(Condition atom, Witness witness) {
        byAtom.computeIfAbsent(atom, key -> new ArrayList<>(1))
                .add(witness.listed().size() > MOST_FACTS_LISTED ? shorten(witness) : witness);
    }

    private Witness shorten(Witness witness) {
        List<Condition> listed = new ArrayList<>();
        for (Condition fact : witness.listed()) {
            if (!vocabulary.isTied(fact.attributeIndex())
                    && sharedAt.putIfAbsent(fact.attribute(), shared.size()) == null) {
                shared.add(fact);
            } else if (!fact.equals(sharedFact(fact.attribute(), shared.size()))) {
                listed.add(fact);
            }
        }
        return new Witness(Conjunction.of(listed), shared.size());
    }

    /** The fact about an attribute that a witness takes from the shared list, or null. */
    @Nullable
    Condition unlistedFact(Witness witness, Attribute attribute) {
        return witness.listed().on(attribute.index()) != null ? null : sharedFact(attribute, witness.shared());
    }

    private @Nullable Condition sharedFact(Attribute attribute, int prefix) {
        Integer position = sharedAt.get(attribute);
        return position != null && position < prefix ? shared.get(position) : null;
    }

    Conjunction situation(Witness witness) {
        List<Condition> facts = new ArrayList<>(witness.listed().asList());
        for (Condition fact : shared.subList(0, witness.shared())) {
            if (witness.listed().on(fact.attributeIndex()) == null) {
                facts.add(fact);
            }
        }
        return Conjunction.of(facts);
    }
}
