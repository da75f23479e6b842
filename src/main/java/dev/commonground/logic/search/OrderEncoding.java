package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Encodes an input with a variable for "its cell is at least this one", at each bound that a question has needed. */
final class OrderEncoding implements InputLiterals {
    private final SatFormula formula;
    private final Attribute attribute;
    private final TreeMap<Integer, Integer> atLeast = new TreeMap<>();

    OrderEncoding(SatFormula formula, Attribute attribute) {
        this.formula = formula;
        this.attribute = attribute;
        atLeast.put(0, formula.variable());
        atLeast.put(attribute.size(), formula.never());
    }

    @Override
    public int hasValue() {
        return atLeast(0);
    }

    @Override
    public int isIn(Runs cells) {
        IntList runs = new IntList();
        for (int run = 0; run < cells.count(); run++) {
            runs.add(formula.all(IntList.of(atLeast(cells.start(run)), -atLeast(cells.end(run)))));
        }
        return formula.any(runs);
    }

    private int atLeast(int cell) {
        Integer literal = atLeast.get(cell);
        if (literal == null) {
            literal = formula.variable();
            formula.require(-literal, requireNonNull(atLeast.lowerEntry(cell)).getValue());
            formula.require(-requireNonNull(atLeast.higherEntry(cell)).getValue(), literal);
            atLeast.put(cell, literal);
        }
        return literal;
    }

    @Override
    public Optional<Condition> value() {
        int from = -1;
        for (Map.Entry<Integer, Integer> cut : atLeast.entrySet()) {
            if (cut.getKey() == attribute.size() || !formula.isTrue(cut.getValue())) {
                return from < 0 ? Optional.empty() : Optional.of(attribute.is(attribute.pick(from, cut.getKey())));
            }
            from = cut.getKey();
        }
        throw new IllegalStateException("the cuts of " + attribute.name() + " have no end");
    }
}
