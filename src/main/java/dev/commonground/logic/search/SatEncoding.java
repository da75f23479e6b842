package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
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

    /** The variable of each encoded attribute's first atom; the others follow it. */
    private final Map<Attribute, Integer> variables = new LinkedHashMap<>();

    private final Deque<Attribute> undefined = new ArrayDeque<>();
    private final Set<Integer> definedGroups = new HashSet<>();
    private final Terms terms = new Terms(Set.of());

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
        variable(condition.attribute().is(0));
    }

    int fires(Rule rule) {
        return terms.fires(rule);
    }

    /** Holds if the atom is known, or one that excludes it. */
    int settles(Condition atom) {
        return formula.any(IntList.of(terms.holds(atom), terms.excluded(atom)));
    }

    SearchAnswer solve(IntList assumptions, int budget) {
        for (int attempt = 0; attempt < budget; attempt++) {
            while (!undefined.isEmpty()) {
                define(undefined.remove());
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
        Terms outside = new Terms(unfounded);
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
        variables.forEach((attribute, first) -> {
            for (int value = 0; isChosen(attribute) == chosen && value < attribute.size(); value++) {
                if (formula.isTrue(first + value)) {
                    atoms.add(attribute.is(value));
                }
            }
        });
        return atoms;
    }

    private boolean isChosen(Attribute attribute) {
        return mode == Mode.ASSIGNMENTS || !rules.isDerived(attribute.index());
    }

    private boolean isKeptConsistent(Attribute attribute) {
        return isChosen(attribute) || mode == Mode.CONSISTENT || mode == Mode.CONSISTENT_SO_FAR;
    }

    private int variable(Condition atom) {
        Attribute attribute = atom.attribute();
        Integer first = variables.get(attribute);
        if (first == null) {
            first = formula.variable();
            for (int value = 1; value < attribute.size(); value++) {
                formula.variable();
            }
            variables.put(attribute, first);
            undefined.add(attribute);
        }
        return first + atom.value(0);
    }

    private void define(Attribute attribute) {
        IntList values = new IntList();
        for (int value = 0; value < attribute.size(); value++) {
            Condition atom = attribute.is(value);
            values.add(variable(atom));
            if (!isChosen(attribute)) {
                int concluded = terms.concluded(atom);
                formula.require(-variable(atom), concluded);
                if (mode != Mode.CONSISTENT_SO_FAR) {
                    formula.require(-concluded, variable(atom));
                }
            }
            for (int group : vocabulary.groupsOf(atom.atom())) {
                if (definedGroups.add(group)) {
                    defineGroup(vocabulary.groups().get(group));
                }
            }
        }
        if (isKeptConsistent(attribute)) {
            formula.requireAtMostOne(values);
        }
        if (mode == Mode.TOTAL && isChosen(attribute)) {
            formula.require(values.toArray());
        }
    }

    private void defineGroup(Conjunction group) {
        IntList members = new IntList();
        for (Condition member : group) {
            for (int i = 0; i < member.size(); i++) {
                int variable = variable(vocabulary.atom(member.atom(i)));
                if (isKeptConsistent(member.attribute())) {
                    members.add(variable);
                }
            }
        }
        formula.requireAtMostOne(members);
    }

    /** Literals for conditions and rules, in which some atoms count as not known. */
    private final class Terms {
        private final Set<Condition> ignored;
        private final Map<Condition, Integer> holding = new HashMap<>();
        private final Map<Condition, Integer> excluding = new HashMap<>();
        private final Map<Attribute, Integer> valued = new HashMap<>();
        private final IdentityHashMap<Rule, Integer> firing = new IdentityHashMap<>();

        Terms(Set<Condition> ignored) {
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
            return holding.computeIfAbsent(condition, key -> anyKnown(condition.atoms()));
        }

        int excluded(Condition condition) {
            return excluding.computeIfAbsent(condition, key -> {
                Attribute attribute = condition.attribute();
                IntList needs = new IntList();
                if (isKeptConsistent(attribute) && !vocabulary.isTied(attribute.index())) {
                    needs.add(hasValue(attribute));
                    needs.add(-holds(condition));
                } else {
                    condition.atoms().forEach(atom -> needs.add(anyKnown(vocabulary.excludersOf(atom))));
                }
                return formula.all(needs);
            });
        }

        private int hasValue(Attribute attribute) {
            return valued.computeIfAbsent(
                    attribute,
                    key -> anyKnown(IntStream.range(0, attribute.size())
                            .mapToObj(attribute::is)
                            .toList()));
        }

        private int anyKnown(List<Condition> atoms) {
            IntList literals = new IntList();
            for (Condition atom : atoms) {
                if (!ignored.contains(atom)) {
                    literals.add(variable(atom));
                }
            }
            return formula.any(literals);
        }
    }
}
