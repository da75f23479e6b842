package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Makes the literals for conditions and rules. It can be told to treat some atoms as not known. */
final class RuleLiterals {
    private final AtomVariables atoms;
    private final SatFormula formula;
    private final IndexedRules rules;
    private final Vocabulary vocabulary;
    private final Set<Condition> ignored;
    private final ToIntFunction<Condition> variableOf;
    private final Map<Condition, Integer> holding = new HashMap<>();
    private final Map<Condition, Integer> excluding = new HashMap<>();
    private final Map<Attribute, Integer> valued = new HashMap<>();
    private final Map<Attribute, Integer> disputed = new HashMap<>();
    /** For each group, two literals for each member: "an earlier member holds" and "a later member holds". */
    private final Map<Integer, int[][]> neighbours = new HashMap<>();

    private final IdentityHashMap<Rule, Integer> firing = new IdentityHashMap<>();

    RuleLiterals(AtomVariables atoms, Set<Condition> ignored, ToIntFunction<Condition> variableOf) {
        this.atoms = atoms;
        this.formula = atoms.formula;
        this.rules = atoms.rules;
        this.vocabulary = rules.vocabulary();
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
                key -> atoms.isOrdered(key.attribute())
                        ? atoms.orderOf(key.attribute()).isIn(key.values())
                        : formula.any(known(key)));
    }

    int excluded(Condition condition) {
        return excluding.computeIfAbsent(condition, key -> {
            Attribute attribute = condition.attribute();
            IntList needs = new IntList();
            if (atoms.isKeptConsistent(attribute) && !vocabulary.isTied(attribute.index())) {
                needs.add(hasValue(attribute));
                needs.add(-holds(condition));
            } else {
                (attribute.isListed() ? condition.atoms() : vocabulary.piecesOf(condition))
                        .forEach(piece -> needs.add(opposed(piece)));
            }
            return formula.all(needs);
        });
    }

    /** Holds if each value of a piece is excluded. All its values must be in the same groups. */
    private int opposed(Condition piece) {
        Attribute attribute = piece.attribute();
        Condition others = piece.negated();
        IntList ways =
                others == null ? new IntList() : atoms.isOrdered(attribute) ? IntList.of(holds(others)) : known(others);
        if (!piece.isAtom() && !atoms.isKeptConsistent(attribute)) {
            ways.add(hasSeveral(attribute));
        }
        for (int group : vocabulary.groupsOf(attribute.firstAtom() + piece.first())) {
            ways.add(anotherMember(group, attribute));
        }
        return formula.any(ways);
    }

    int hasValue(Attribute attribute) {
        return atoms.isOrdered(attribute)
                ? atoms.orderOf(attribute).hasValue()
                : valued.computeIfAbsent(attribute, key -> formula.any(known(attribute.isAnything())));
    }

    int hasSeveral(Attribute attribute) {
        return disputed.computeIfAbsent(attribute, key -> formula.several(known(attribute.isAnything())));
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
        return condition.attribute().isListed() ? condition.values().next(from) : rules.nextConcluded(condition, from);
    }

    /** Holds if a group's member on another attribute holds. Through {@link #neighbours}, a group's clauses are linear in its size. */
    int anotherMember(int group, Attribute attribute) {
        List<Condition> members = vocabulary.groups().get(group).asList();
        int[][] chains = neighbours.computeIfAbsent(group, unused -> {
            int[] before = new int[members.size()];
            int[] after = new int[members.size()];
            for (int at = 0, back = members.size() - 1; back >= 0; at++, back--) {
                before[at] =
                        at == 0 ? formula.never() : formula.any(IntList.of(before[at - 1], holds(members.get(at - 1))));
                after[back] = at == 0
                        ? formula.never()
                        : formula.any(IntList.of(after[back + 1], holds(members.get(back + 1))));
            }
            return new int[][] {before, after};
        });
        int at = Collections.binarySearch(
                members, attribute.isAnything(), Comparator.comparingInt(Condition::attributeIndex));
        return formula.any(IntList.of(chains[0][at], chains[1][at]));
    }
}
