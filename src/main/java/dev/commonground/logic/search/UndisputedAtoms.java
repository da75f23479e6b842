package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A second variable for each concluded atom, which holds if the atom follows without using any contradictory attribute. */
final class UndisputedAtoms {
    private final AtomVariables atoms;
    private final SatFormula formula;
    private final RuleLiterals known;
    private final RuleLiterals sound;
    private final Map<Condition, Integer> variables = new HashMap<>();
    private final Deque<Condition> undefined = new ArrayDeque<>();
    private final Map<Attribute, Integer> contradictions = new HashMap<>();

    UndisputedAtoms(AtomVariables atoms, RuleLiterals known) {
        this.atoms = atoms;
        this.formula = atoms.formula;
        this.known = known;
        this.sound = new RuleLiterals(atoms, Set.of(), this::variable);
    }

    /** Holds if the attribute has one value, which nothing excludes and which rests on no contradiction. */
    int isDecided(Attribute attribute) {
        return formula.all(IntList.of(sound.hasValue(attribute), -isContradictory(attribute)));
    }

    private int isContradictory(Attribute attribute) {
        return contradictions.computeIfAbsent(attribute, key -> {
            IntList ways = atoms.isKeptConsistent(attribute) ? new IntList() : IntList.of(known.hasSeveral(attribute));
            Vocabulary vocabulary = atoms.rules.vocabulary();
            for (int number : vocabulary.groupsOn(attribute)) {
                Conjunction group = vocabulary.groups().get(number);

                ways.add(formula.all(IntList.of(
                        known.holds(requireNonNull(group.on(attribute))), known.anotherMember(number, attribute))));
            }
            return formula.any(ways);
        });
    }

    private int variable(Condition atom) {
        return atoms.isChosen(atom.attribute())
                ? atoms.variable(atom)
                : variables.computeIfAbsent(atom, key -> {
                    undefined.add(atom);
                    return formula.variable();
                });
    }

    /**
     * Adds the clauses for one more variable, and says whether there was one. Atoms may support each other in some models, but the true
     * outcome is always among the models.
     */
    boolean defineNext() {
        Condition atom = undefined.poll();
        if (atom == null) {
            return false;
        }
        int reached = formula.all(
                IntList.of(atoms.variable(atom), sound.concluded(atom), -isContradictory(atom.attribute())));
        formula.require(-variable(atom), reached);
        formula.require(-reached, variable(atom));
        return true;
    }
}
