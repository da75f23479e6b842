package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The part of a policy that lies upstream of some questions, as a formula whose models are situations. */
final class SatEncoding {
    /** Which sets of atoms are models. */
    enum Mode {
        /** Any values for any attributes, as far as {@code exclusive} allows. The rules play no part. */
        ASSIGNMENTS,
        /** A situation with all that follows from it. */
        SITUATIONS,
        /** The same, where no further input can be added. Under {@code exclusive}, that may leave an input with no value. */
        FULL,
        /** A situation with all that follows from it, if that holds no contradiction. */
        CONSISTENT,
        /** A situation with a part of what follows from it that holds no contradiction. */
        CONSISTENT_SO_FAR
    }

    private final SatFormula formula;

    private final Vocabulary vocabulary;
    private final Mode mode;
    private final Prover prover;
    private final AtomVariables atoms;
    private final RuleLiterals terms;
    private final UndisputedAtoms sound;

    /** For each set, whether it is given. */
    private final Map<Attribute, Integer> givenSets = new HashMap<>();

    private final Set<Integer> definedGroups = new HashSet<>();

    SatEncoding(IndexedRules rules, Mode mode, Prover prover) {
        this(new SatFormula(), rules, mode, prover, null);
    }

    /** For one of two policies in a formula, which share their inputs. */
    SatEncoding(
            SatFormula formula,
            IndexedRules rules,
            Mode mode,
            Prover prover,
            @Nullable Function<Attribute, InputLiterals> sharedInputs) {
        this.formula = formula;

        this.vocabulary = rules.vocabulary();
        this.mode = mode;
        this.prover = prover;
        atoms = new AtomVariables(formula, rules, mode, sharedInputs);
        terms = new RuleLiterals(atoms, Set.of(), atoms::variable);
        sound = new UndisputedAtoms(atoms, terms);
    }

    int size() {
        return formula.size();
    }

    int holds(Condition condition) {
        return terms.holds(condition);
    }

    int holds(Conjunction conditions) {
        return all(conditions.asList(), this::holds);
    }

    /** Brings an attribute into the formula although no question mentions it. */
    void include(Condition condition) {
        atoms.include(condition);
    }

    int isDecided(Attribute attribute) {
        return sound.isDecided(attribute);
    }

    int fires(Rule rule) {
        return terms.fires(rule);
    }

    <T> int all(List<T> parts, ToIntFunction<T> literal) {
        return -any(parts, part -> -literal.applyAsInt(part));
    }

    <T> int any(List<T> parts, ToIntFunction<T> literal) {
        return formula.any(IntList.of(parts.stream().mapToInt(literal).toArray()));
    }

    int allOf(IntList literals) {
        return formula.all(literals);
    }

    /** From now on, no model meets these conditions. */
    void forbid(Conjunction conditions) {
        formula.require(-holds(conditions));
    }

    int hasValue(Attribute attribute) {
        return terms.hasValue(attribute);
    }

    /** Holds if the atom is known, or one that excludes it. */
    int settles(Condition atom) {
        return formula.any(IntList.of(terms.holds(atom), terms.excluded(atom)));
    }

    SearchAnswer solve(IntList assumptions, int budget) {
        for (int attempt = 0; attempt < budget; attempt++) {
            defineAll();
            SearchAnswer.Status status = formula.solve(assumptions, budget);
            if (status != SearchAnswer.Status.FOUND) {
                return SearchAnswer.of(status);
            }
            Conjunction situation = situation();
            Set<Condition> unfounded = unfoundedIn(situation);
            if (unfounded.isEmpty()) {
                return SearchAnswer.found(situation);
            }
            requireOutsideSupport(unfounded);
        }
        return SearchAnswer.UNDECIDED;
    }

    /** Adds the clauses for each attribute that has been mentioned, and for all that lies upstream of those. */
    void defineAll() {
        do {
            while (!atoms.undefined.isEmpty()) {
                define(atoms.undefined.remove());
            }
        } while (sound.defineNext());
    }

    List<Attribute> mentioned() {
        return atoms.mentioned();
    }

    /** The situation in the last model. */
    Conjunction situation() {
        return Conjunction.of(atoms.trueAtoms(true));
    }

    /** The atoms of the last model that chaining does not reach from its situation. */
    Set<Condition> unfoundedIn(Conjunction situation) {
        prover.assume(situation);
        Set<Condition> unfounded = new TreeSet<>(atoms.trueAtoms(false));
        unfounded.removeIf(prover::proves);
        return unfounded;
    }

    /** Through {@code unless}, atoms can support each other in a model although chaining reaches none. This forbids that for these atoms. */
    void requireOutsideSupport(Set<Condition> unfounded) {
        RuleLiterals outside = new RuleLiterals(atoms, unfounded, atoms::variable);
        IntList supports = new IntList();
        for (Condition atom : unfounded) {
            supports.add(outside.concluded(atom));
        }
        int supported = formula.any(supports);
        for (Condition atom : unfounded) {
            formula.require(-atoms.variable(atom), supported);
        }
    }

    private void define(Attribute attribute) {
        if (atoms.isOrdered(attribute)) {
            defineGroups(vocabulary.groupsOn(attribute));
            if (mode == Mode.FULL) {
                requireFull(attribute, IntList.of(atoms.orderOf(attribute).hasValue()));
            }
            return;
        }
        IntList values = new IntList();
        for (int value : atoms.variablesOf(attribute).values().toArray()) {
            Condition atom = attribute.is(value);
            values.add(atoms.variable(atom));
            if (!atoms.isChosen(attribute)) {
                int concluded = terms.concluded(atom);
                formula.require(-atoms.variable(atom), concluded);
                if (mode != Mode.CONSISTENT_SO_FAR) {
                    formula.require(-concluded, atoms.variable(atom));
                }
            }
            defineGroups(vocabulary.groupsOf(atom.atom()));
        }
        if (atoms.isKeptConsistent(attribute)) {
            formula.requireAtMostOne(values);
        }
        if (mode == Mode.FULL && atoms.isChosen(attribute)) {
            requireFull(attribute, values);
        }
        if (attribute.isMember() && atoms.isChosen(attribute)) {
            int isGiven = givenSets.computeIfAbsent(attribute.declared(), set -> formula.variable());
            int hasValue = formula.any(values);
            formula.require(-hasValue, isGiven);
            formula.require(-isGiven, hasValue);
        }
    }

    private void requireFull(Attribute input, IntList waysToHaveAValue) {
        if (atoms.rules.mayLackAValue(input)) {
            FullInputs.requireValueUnlessRuledOut(
                    formula, formula.any(waysToHaveAValue), Runs.of(0, input.size()), groupsOn(input));
        } else {
            formula.require(waysToHaveAValue.toArray());
        }
    }

    List<FullInputs.Group> groupsOn(Attribute input) {
        return Arrays.stream(vocabulary.groupsOn(input))
                .mapToObj(group -> new FullInputs.Group(
                        requireNonNull(vocabulary.groups().get(group).on(input)).values(),
                        () -> any(atoms.rules.otherInputsIn(group, input), this::holds)))
                .toList();
    }

    private void defineGroups(int[] groups) {
        for (int group : groups) {
            if (definedGroups.add(group)) {
                defineGroup(vocabulary.groups().get(group));
            }
        }
    }

    private void defineGroup(Conjunction group) {
        IntList members = new IntList();
        for (Condition member : group) {
            List<Condition> parts = member.attribute().isListed() ? member.atoms() : List.of(member);
            for (Condition part : parts) {
                int literal = terms.holds(part);
                if (atoms.isKeptConsistent(member.attribute()) && literal != formula.never()) {
                    members.add(literal);
                }
            }
        }
        formula.requireAtMostOne(members);
    }
}
