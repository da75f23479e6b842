package dev.commonground.logic.search;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each concluded atom, some situations that are known to reach it. */
final class Witnesses {
    private static final int MOST_FACTS_LISTED = 16;
    private static final int MOST_PER_ATOM = 4;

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

    void add(Condition atom, Witness witness) {
        List<Witness> known = byAtom.computeIfAbsent(atom, key -> new ArrayList<>(1));
        if (known.size() < MOST_PER_ATOM) {
            known.add(witness.listed().size() > MOST_FACTS_LISTED ? shorten(witness) : witness);
        }
    }

    /** Takes the length of the shared list's start that belongs to it. */
    Witness of(Conjunction listed, int sharedCount) {
        return new Witness(listed, shared, sharedCount);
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
        return of(Conjunction.of(listed), shared.size());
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
}
