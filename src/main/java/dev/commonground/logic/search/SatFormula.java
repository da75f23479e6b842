package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** A growing propositional formula, in Sat4j. Literals are numbered as in DIMACS. */
final class SatFormula {
    private final ISolver solver = SolverFactory.newDefault();
    private final int truth;
    private final BitSet model = new BitSet();
    private boolean contradictory;
    private int size;

    /** If gates are shared: the literal of each "or", by its sorted parts. */
    private final @Nullable Map<IntBuffer, Integer> gates;

    SatFormula() {
        this(false);
    }

    /** With shared gates, equal parts of two policies are one literal, so the solver need not prove them equal. */
    SatFormula(boolean sharesGates) {
        gates = sharesGates ? new HashMap<>() : null;
        truth = variable();
        require(truth);
    }

    int variable() {
        size++;
        return solver.nextFreeVarId(true);
    }

    int size() {
        return size;
    }

    int never() {
        return -truth;
    }

    /** Requires that at least one of the literals holds. */
    void require(int... literals) {
        try {
            solver.addClause(new VecInt(literals.clone()));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    void requireAtMostOne(IntList literals) {
        try {
            if (literals.size() > 1) {
                solver.addAtMost(new VecInt(literals.toArray()), 1);
            }
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    /** A literal that holds exactly if one of these does. */
    int any(IntList literals) {
        if (literals.size() < 2) {
            return literals.isEmpty() ? never() : literals.get(0);
        }
        return gates == null
                ? newAny(literals)
                : gates.computeIfAbsent(IntBuffer.wrap(literals.toSortedArray()), key -> newAny(literals));
    }

    private int newAny(IntList literals) {
        int result = variable();
        int[] clause = Arrays.copyOf(literals.toArray(), literals.size() + 1);
        clause[literals.size()] = -result;
        require(clause);
        for (int i = 0; i < literals.size(); i++) {
            require(-literals.get(i), result);
        }
        return result;
    }

    /** A literal that holds exactly if two or more of these do. */
    int several(IntList literals) {
        IntList pairs = new IntList();
        int earlier = never();
        for (int i = 0; i < literals.size(); i++) {
            pairs.add(all(IntList.of(earlier, literals.get(i))));
            earlier = any(IntList.of(earlier, literals.get(i)));
        }
        return any(pairs);
    }

    /** A literal that holds exactly if all of these do. */
    int all(IntList literals) {
        IntList negated = new IntList();
        for (int i = 0; i < literals.size(); i++) {
            negated.add(-literals.get(i));
        }
        return -any(negated);
    }

    /** The budget counts the solver's dead ends, not time, so that every machine gives the same answer. */
    SearchAnswer.Status solve(IntList assumptions, int budget) {
        if (contradictory) {
            return SearchAnswer.Status.NONE;
        }
        try {
            // Otherwise Sat4j carries its count over from the last question.
            solver.expireTimeout();
            solver.setTimeoutOnConflicts(budget);
            if (!solver.isSatisfiable(
                    new VecInt(Arrays.stream(assumptions.toArray()).distinct().toArray()))) {
                return SearchAnswer.Status.NONE;
            }
        } catch (TimeoutException e) {
            return SearchAnswer.Status.UNDECIDED;
        }
        model.clear();
        for (int literal : solver.model()) {
            model.set(Math.abs(literal), literal > 0);
        }
        return SearchAnswer.Status.FOUND;
    }

    boolean isTrue(int variable) {
        return model.get(variable);
    }
}
