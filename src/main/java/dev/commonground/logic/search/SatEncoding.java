package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The part of a policy that lies upstream of some questions, as a formula whose models are situations. */
final class SatEncoding {
    /** Which sets of atoms are models. */
    enum Mode {
        /** Any values for any attributes, none excluding another. The rules play no part. */
        ASSIGNMENTS,
        /** A situation with all that follows from it. */
        SITUATIONS,
        /** The same, with a value for every input. */
        TOTAL,
        /** A situation with all that follows from it, if that holds no contradiction. */
        CONSISTENT,
        /** A situation with a part of what follows from it that holds no contradiction. */
        CONSISTENT_SO_FAR
    }

    private final SatFormula formula = new SatFormula();
    private final IndexedRules rules;
    private final Vocabulary vocabulary;
    private final Mode mode;
    private final Prover prover;

    /** The variables of an attribute that has one for each of some values: those that it lists, or that rules conclude. */
    private record Variables(int first, IntList values) {}

    private final Map<Attribute, Variables> variables = new LinkedHashMap<>();
    private final Map<Attribute, OrderEncoding> ordered = new LinkedHashMap<>();

    /** For each set, whether it is given. */
    private final Map<Attribute, Integer> givenSets = new HashMap<>();

    private final Deque<Attribute> undefined = new ArrayDeque<>();
    private final Set<Integer> definedGroups = new HashSet<>();
    private final Terms terms = new Terms(Set.of(), this::variable);

    /** What follows with no help from a contradictory attribute: a second variable for each concluded atom. */
    private final Map<Condition, Integer> soundVariables = new HashMap<>();

    private final Deque<Condition> undefinedSound = new ArrayDeque<>();
    private final Terms soundTerms = new Terms(Set.of(), this::soundVariable);
    private final Map<Attribute, Integer> contradictions = new HashMap<>();

    SatEncoding(IndexedRules rules, Mode mode, Prover prover) {
        this.rules = rules;
        this.vocabulary = rules.vocabulary();
        this.mode = mode;
        this.prover = prover;
    }

    int size() {
        return formula.size();
    }

    int holds(Condition condition) {
        return terms.holds(condition);
    }

    /** Brings an attribute into the formula although no question mentions it. */
    void include(Condition condition) {
        if (isOrdered(condition.attribute())) {
            orderOf(condition.attribute());
        } else {
            variablesOf(condition.attribute());
        }
    }

    int fires(Rule rule) {
        return terms.fires(rule);
    }

    int holds(Conjunction conditions) {
        return all(conditions.asList(), this::holds);
    }

    <T> int all(List<T> parts, ToIntFunction<T> literal) {
        return -any(parts, part -> -literal.applyAsInt(part));
    }

    <T> int any(List<T> parts, ToIntFunction<T> literal) {
        return formula.any(IntList.of(parts.stream().mapToInt(literal).toArray()));
    }

    int hasValue(Attribute attribute) {
        return terms.hasValue(attribute);
    }

    /** Holds if the attribute has one value, which nothing excludes and which rests on no contradiction. */
    int isDecided(Attribute attribute) {
        return formula.all(IntList.of(soundTerms.hasValue(attribute), -isContradictory(attribute)));
    }

    private int isContradictory(Attribute attribute) {
        return contradictions.computeIfAbsent(attribute, key -> {
            IntList ways = isKeptConsistent(attribute) ? new IntList() : IntList.of(terms.hasSeveral(attribute));
            for (int number : vocabulary.groupsOn(attribute)) {
                Conjunction group = vocabulary.groups().get(number);
                List<Condition> others = group.asList().stream()
                        .filter(member -> !member.attribute().equals(attribute))
                        .toList();
                ways.add(formula.all(IntList.of(holds(requireNonNull(group.on(attribute))), any(others, this::holds))));
            }
            return formula.any(ways);
        });
    }

    private int soundVariable(Condition atom) {
        return isChosen(atom.attribute())
                ? variable(atom)
                : soundVariables.computeIfAbsent(atom, key -> {
                    undefinedSound.add(atom);
                    return formula.variable();
                });
    }

    /** Atoms may hold each other up here too, but the model in which none do is always among the models. */
    private void defineSound(Condition atom) {
        int reached =
                formula.all(IntList.of(variable(atom), soundTerms.concluded(atom), -isContradictory(atom.attribute())));
        formula.require(-soundVariable(atom), reached);
        formula.require(-reached, soundVariable(atom));
    }

    /** Holds if the atom is known, or one that excludes it. */
    int settles(Condition atom) {
        return formula.any(IntList.of(terms.holds(atom), terms.excluded(atom)));
    }

    SearchAnswer solve(IntList assumptions, int budget) {
        for (int attempt = 0; attempt < budget; attempt++) {
            while (!undefined.isEmpty() || !undefinedSound.isEmpty()) {
                if (undefined.isEmpty()) {
                    defineSound(undefinedSound.remove());
                } else {
                    define(undefined.remove());
                }
            }
            SearchAnswer.Status status = formula.solve(assumptions, budget);
            if (status != SearchAnswer.Status.FOUND) {
                return new SearchAnswer(status, Conjunction.ALWAYS);
            }
            Conjunction situation = Conjunction.of(trueAtoms(true));
            prover.assume(situation);
            Set<Condition> unfounded = new TreeSet<>(trueAtoms(false));
            unfounded.removeIf(prover::proves);
            if (unfounded.isEmpty()) {
                return new SearchAnswer(status, situation);
            }
            requireOutsideSupport(unfounded);
        }
        return new SearchAnswer(SearchAnswer.Status.UNDECIDED, Conjunction.ALWAYS);
    }

    /** Through {@code unless}, atoms can hold each other up in a model although chaining reaches none of them. */
    private void requireOutsideSupport(Set<Condition> unfounded) {
        Terms outside = new Terms(unfounded, this::variable);
        IntList supports = new IntList();
        for (Condition atom : unfounded) {
            supports.add(outside.concluded(atom));
        }
        int supported = formula.any(supports);
        for (Condition atom : unfounded) {
            formula.require(-variable(atom), supported);
        }
    }

    private List<Condition> trueAtoms(boolean chosen) {
        List<Condition> atoms = new ArrayList<>();
        variables.forEach((attribute, own) -> {
            for (int i = 0; isChosen(attribute) == chosen && i < own.values().size(); i++) {
                if (formula.isTrue(own.first() + i)) {
                    atoms.add(attribute.is(own.values().get(i)));
                }
            }
        });
        if (chosen) {
            ordered.values().forEach(order -> order.value().ifPresent(atoms::add));
        }
        return atoms;
    }

    private boolean isChosen(Attribute attribute) {
        return mode == Mode.ASSIGNMENTS || !rules.isDerived(attribute.index());
    }

    private boolean isKeptConsistent(Attribute attribute) {
        return isChosen(attribute) || mode == Mode.CONSISTENT || mode == Mode.CONSISTENT_SO_FAR;
    }

    private boolean isOrdered(Attribute attribute) {
        return !attribute.isListed() && isChosen(attribute);
    }

    private OrderEncoding orderOf(Attribute attribute) {
        return ordered.computeIfAbsent(attribute, key -> {
            undefined.add(attribute);
            return new OrderEncoding(formula, attribute);
        });
    }

    private Variables variablesOf(Attribute attribute) {
        return variables.computeIfAbsent(attribute, key -> {
            int[] values = IntStream.range(0, attribute.size())
                    .filter(value -> attribute.isListed() || rules.byAtom().size(attribute.firstAtom() + value) > 0)
                    .toArray();
            int first = formula.variable();
            for (int i = 1; i < values.length; i++) {
                formula.variable();
            }
            undefined.add(attribute);
            return new Variables(first, IntList.of(values));
        });
    }

    private int variable(Condition atom) {
        Variables own = variablesOf(atom.attribute());
        return own.first() + own.values().positionOf(atom.value());
    }

    private void define(Attribute attribute) {
        if (isOrdered(attribute)) {
            defineGroups(vocabulary.groupsOn(attribute));
            if (mode == Mode.TOTAL) {
                formula.require(orderOf(attribute).hasValue());
            }
            return;
        }
        IntList values = new IntList();
        for (int value : variablesOf(attribute).values().toArray()) {
            Condition atom = attribute.is(value);
            values.add(variable(atom));
            if (!isChosen(attribute)) {
                int concluded = terms.concluded(atom);
                formula.require(-variable(atom), concluded);
                if (mode != Mode.CONSISTENT_SO_FAR) {
                    formula.require(-concluded, variable(atom));
                }
            }
            defineGroups(vocabulary.groupsOf(atom.atom()));
        }
        if (isKeptConsistent(attribute)) {
            formula.requireAtMostOne(values);
        }
        if (mode == Mode.TOTAL && isChosen(attribute)) {
            formula.require(values.toArray());
        }
        if (attribute.isMember() && isChosen(attribute)) {
            int isGiven = givenSets.computeIfAbsent(attribute.declared(), set -> formula.variable());
            int hasValue = formula.any(values);
            formula.require(-hasValue, isGiven);
            formula.require(-isGiven, hasValue);
        }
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
            for (Condition part : member.attribute().isListed() ? member.atoms() : List.of(member)) {
                int literal = terms.holds(part);
                if (isKeptConsistent(member.attribute()) && literal != formula.never()) {
                    members.add(literal);
                }
            }
        }
        formula.requireAtMostOne(members);
    }

    /** Literals for conditions and rules, in which some atoms count as not known. */
    private final class Terms {
        private final Set<Condition> ignored;
        private final ToIntFunction<Condition> variableOf;
        private final Map<Condition, Integer> holding = new HashMap<>();
        private final Map<Condition, Integer> excluding = new HashMap<>();
        private final Map<Attribute, Integer> valued = new HashMap<>();
        private final Map<Attribute, Integer> disputed = new HashMap<>();
        private final IdentityHashMap<Rule, Integer> firing = new IdentityHashMap<>();

        Terms(Set<Condition> ignored, ToIntFunction<Condition> variableOf) {
            this.variableOf = variableOf;
            this.ignored = ignored;
        }

        int concluded(Condition atom) {
            IntList reasons = new IntList();
            for (int rule : rules.byAtom().all(atom.atom())) {
                if (rules.isLive(rule)) {
                    reasons.add(fires(rules.get(rule)));
                }
            }
            return formula.any(reasons);
        }

        int fires(Rule rule) {
            return firing.computeIfAbsent(rule, key -> {
                IntList needs = new IntList();
                rule.when().forEach(condition -> needs.add(holds(condition)));
                for (Rule.Unless entry : rule.unless()) {
                    IntList ways = new IntList();
                    entry.when().forEach(condition -> ways.add(excluded(condition)));
                    needs.add(formula.any(ways));
                }
                return formula.all(needs);
            });
        }

        int holds(Condition condition) {
            return holding.computeIfAbsent(
                    condition,
                    key -> isOrdered(key.attribute())
                            ? orderOf(key.attribute()).isIn(key.values())
                            : formula.any(known(key)));
        }

        int excluded(Condition condition) {
            return excluding.computeIfAbsent(condition, key -> {
                Attribute attribute = condition.attribute();
                IntList needs = new IntList();
                if (isKeptConsistent(attribute) && !vocabulary.isTied(attribute.index())) {
                    needs.add(hasValue(attribute));
                    needs.add(-holds(condition));
                } else {
                    (attribute.isListed() ? condition.atoms() : vocabulary.piecesOf(condition))
                            .forEach(piece -> needs.add(opposed(piece)));
                }
                return formula.all(needs);
            });
        }

        /** Holds if each value of a piece is excluded. Its values lie in the same groups. */
        private int opposed(Condition piece) {
            Attribute attribute = piece.attribute();
            Condition others = piece.negated();
            IntList ways =
                    others == null ? new IntList() : isOrdered(attribute) ? IntList.of(holds(others)) : known(others);
            if (!piece.isAtom() && !isKeptConsistent(attribute)) {
                ways.add(hasSeveral(attribute));
            }
            for (Condition partner :
                    vocabulary.partnersOf(attribute.is(piece.values().first()))) {
                ways.add(holds(partner));
            }
            return formula.any(ways);
        }

        private int hasValue(Attribute attribute) {
            return isOrdered(attribute)
                    ? orderOf(attribute).hasValue()
                    : valued.computeIfAbsent(attribute, key -> formula.any(known(everything(attribute))));
        }

        private int hasSeveral(Attribute attribute) {
            return disputed.computeIfAbsent(attribute, key -> formula.several(known(everything(attribute))));
        }

        private Condition everything(Attribute attribute) {
            return attribute.isAnyOf(Runs.of(0, attribute.size()));
        }

        /** The variables of a condition's atoms. */
        private IntList known(Condition condition) {
            Attribute attribute = condition.attribute();
            IntList literals = new IntList();
            for (int value = next(condition, 0); value >= 0; value = next(condition, value + 1)) {
                if (!ignored.contains(attribute.is(value))) {
                    literals.add(variableOf.applyAsInt(attribute.is(value)));
                }
            }
            return literals;
        }

        private int next(Condition condition, int from) {
            return condition.attribute().isListed()
                    ? condition.values().next(from)
                    : rules.nextConcluded(condition, from);
        }
    }
}
