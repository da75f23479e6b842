package dev.commonground.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The paper's dependency graph, kept up to date while clauses are weakened. Weakening never adds a pair. */
final class SafePairs {
    /** An exception, and a general clause that it implies and contradicts. */
    record Pair(Clause exception, Clause general) {}

    private final HornTheory theory;
    private final TreeSet<Pair> pairs;
    private final Map<Clause, List<Pair>> byGeneral = new HashMap<>();

    SafePairs(HornTheory theory, ClauseOwners owners) {
        this.theory = theory;
        pairs = new TreeSet<>(
                Comparator.comparing((Pair pair) -> owners.first(pair.general()).id())
                        .thenComparing(pair -> owners.first(pair.exception()).id())
                        .thenComparing(Pair::general)
                        .thenComparing(Pair::exception));
        for (Clause exception : theory.clauses()) {
            for (Clause general : theory.generalsOf(exception)) {
                Pair pair = new Pair(exception, general);
                pairs.add(pair);
                byGeneral.computeIfAbsent(general, unused -> new ArrayList<>()).add(pair);
            }
        }
    }

    /** In order, the pairs not yet known to be resolved. */
    List<Pair> remaining() {
        return List.copyOf(pairs);
    }

    /** The least pair that has no parent, or null. */
    @Nullable
    Pair leastSafe() {
        for (Iterator<Pair> iterator = pairs.iterator(); iterator.hasNext(); ) {
            Pair pair = iterator.next();
            if (!stands(pair)) {
                iterator.remove();
            } else if (isSafe(pair)) {
                return pair;
            }
        }
        return null;
    }

    private boolean isSafe(Pair pair) {
        return !hasException(pair.exception())
                && theory.derivation(pair.exception(), pair.general()).clausesOfAnyChain().stream()
                        .noneMatch(clause -> !clause.equals(pair.general()) && hasException(clause));
    }

    private boolean hasException(Clause general) {
        return byGeneral.getOrDefault(general, List.of()).stream().anyMatch(this::stands);
    }

    private boolean stands(Pair pair) {
        return theory.contains(pair.general())
                && theory.contains(pair.exception())
                && theory.implies(pair.exception(), pair.general());
    }
}
