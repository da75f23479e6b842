package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.MinimalSublist;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a situation down to the facts that it needs. A set is left out whole, or else loses each member that it can. */
public final class FewestFacts {
    private final Conjunction whole;
    private final List<Condition> kept = new ArrayList<>();

    /** The facts that may be left out. A set's first member stands for the whole set. */
    private final List<Condition> optional = new ArrayList<>();

    private FewestFacts(Conjunction situation, Conjunction given) {
        whole = situation.withWholeSets();
        for (List<Condition> fact : whole.byName()) {
            if (isGiven(fact, given)) {
                kept.addAll(fact);
            } else {
                optional.add(fact.get(0));
            }
        }
    }

    /** The fewest facts that pass the test. Those on the attributes of {@code given} always stay. */
    public static Conjunction of(Conjunction situation, Conjunction given, Predicate<Conjunction> suffices) {
        FewestFacts facts = new FewestFacts(situation, given);
        Conjunction fewest =
                facts.with(MinimalSublist.minimal(facts.optional, some -> suffices.test(facts.with(some))));
        for (Condition atom : fewest) {
            if (atom.attribute().isMember() && atom.allows(1) && given.on(atom.attribute()) == null) {
                Conjunction fewer = Conjunction.of(fewest.asList().stream()
                        .map(fact -> fact.equals(atom) ? atom.attribute().is(0) : fact)
                        .toList());
                fewest = suffices.test(fewer) ? fewer : fewest;
            }
        }
        return fewest;
    }

    private static boolean isGiven(List<Condition> fact, Conjunction given) {
        for (int i = 0; i < fact.size(); i++) {
            if (given.on(fact.get(i).attribute()) != null) {
                return true;
            }
        }
        return false;
    }

    private Conjunction with(List<Condition> some) {
        List<Condition> atoms = new ArrayList<>(whole.size());
        for (Condition fact : some) {
            if (fact.attribute().isMember()) {
                for (Attribute member : fact.attribute().parts()) {
                    atoms.add(requireNonNull(whole.on(member)));
                }
            } else {
                atoms.add(fact);
            }
        }
        atoms.addAll(kept);
        return Conjunction.of(atoms);
    }
}
