package dev.commonground.model;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.source.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** An attribute with a value. */
public record Atom(String attribute, String value) implements Comparable<Atom> {
    public static Atom of(Condition atom) {
        return new Atom(atom.attribute().name(), atom.asFact().valueText());
    }

    public static Set<Atom> all(List<Term> facts) {
        return facts.stream()
                .map(fact -> new Atom(fact.attribute(), fact.values().get(0)))
                .collect(Collectors.toSet());
    }

    public static Set<Atom> all(Conjunction atoms) {
        return atoms.asList().stream().map(Atom::of).collect(Collectors.toSet());
    }

    @Override
    public int compareTo(Atom other) {
        return Comparator.comparing(Atom::attribute).thenComparing(Atom::value).compare(this, other);
    }

    @Override
    public String toString() {
        return attribute + "=" + value;
    }
}
