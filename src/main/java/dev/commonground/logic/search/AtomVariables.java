package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The variables of a formula that stand for atoms. An attribute gets them when it is first mentioned. */
final class AtomVariables {
    /** The variables of an attribute that has one for each of some values: those that it lists, or that rules conclude. */
    record Variables(int first, IntList values) {}

    final SatFormula formula;
    final IndexedRules rules;

    /** The attributes that have variables already, but not yet the clauses that say when those variables are true. */
    final Deque<Attribute> undefined = new ArrayDeque<>();

    private final SatEncoding.Mode mode;
    private final Map<Attribute, Variables> variables = new LinkedHashMap<>();
    private final Map<Attribute, InputLiterals> ordered = new LinkedHashMap<>();
    private final @Nullable Function<Attribute, InputLiterals> sharedInputs;

    /**
     * @param sharedInputs supplies the variables of all inputs, when two policies are compared in one formula
     */
    AtomVariables(
            SatFormula formula,
            IndexedRules rules,
            SatEncoding.Mode mode,
            @Nullable Function<Attribute, InputLiterals> sharedInputs) {
        this.sharedInputs = sharedInputs;
        this.formula = formula;
        this.rules = rules;
        this.mode = mode;
    }

    void include(Condition condition) {
        if (isOrdered(condition.attribute())) {
            orderOf(condition.attribute());
        } else {
            variablesOf(condition.attribute());
        }
    }

    List<Condition> trueAtoms(boolean chosen) {
        List<Condition> atoms = new ArrayList<>();
        variables.forEach((attribute, own) -> {
            if (isChosen(attribute) == chosen) {
                for (int i = 0; i < own.values().size(); i++) {
                    if (formula.isTrue(own.first() + i)) {
                        atoms.add(attribute.is(own.values().get(i)));
                    }
                }
            }
        });
        if (chosen) {
            ordered.values().forEach(order -> order.value().ifPresent(atoms::add));
        }
        return atoms;
    }

    /** The attributes that have a variable for each value, in the order in which they were first mentioned. */
    List<Attribute> mentioned() {
        return List.copyOf(variables.keySet());
    }

    boolean isChosen(Attribute attribute) {
        return mode == SatEncoding.Mode.ASSIGNMENTS || !rules.isDerived(attribute.index());
    }

    boolean isKeptConsistent(Attribute attribute) {
        return isChosen(attribute) || mode == SatEncoding.Mode.CONSISTENT || mode == SatEncoding.Mode.CONSISTENT_SO_FAR;
    }

    boolean isOrdered(Attribute attribute) {
        return (sharedInputs != null || !attribute.isListed()) && isChosen(attribute);
    }

    InputLiterals orderOf(Attribute attribute) {
        return ordered.computeIfAbsent(attribute, key -> {
            undefined.add(attribute);
            return sharedInputs == null ? new OrderEncoding(formula, attribute) : sharedInputs.apply(attribute);
        });
    }

    Variables variablesOf(Attribute attribute) {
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

    int variable(Condition atom) {
        Variables own = variablesOf(atom.attribute());
        return own.first() + own.values().positionOf(atom.value());
    }
}
