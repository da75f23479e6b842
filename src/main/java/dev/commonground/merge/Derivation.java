package dev.commonground.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chaining from a clause's body towards some atoms, over just the clauses upstream of them. */
final class Derivation {
    private final Clause premise;
    private final int[] goals;
    private final @Nullable Clause withheld;

    /** For each atom reached, the clauses that fired for it; the first of them needed none of the later ones. */
    private final Map<Integer, List<Clause>> reached = new LinkedHashMap<>();

    private final Map<Integer, List<Clause>> waiting = new HashMap<>();
    private final Deque<Clause> ready = new ArrayDeque<>();
    private final HornTheory theory;

    Derivation(HornTheory theory, Clause premise, int[] goals, @Nullable Clause withheld) {
        this.theory = theory;
        this.premise = premise;
        this.goals = goals;
        this.withheld = withheld;
        for (int goal : goals) {
            if (!premise.needs(goal)) {
                waitersOn(goal);
            }
        }
        drain();
    }

    private List<Clause> waitersOn(int atom) {
        return waiting.computeIfAbsent(atom, unused -> {
            ready.addAll(theory.candidates(atom, premise));
            return new ArrayList<>();
        });
    }

    private void advance(Clause clause) {
        for (int atom : clause.body()) {
            if (!knows(atom)) {
                waitersOn(atom).add(clause);
                return;
            }
        }
        List<Clause> reasons = reached.computeIfAbsent(clause.head(), unused -> new ArrayList<>());
        reasons.add(clause);
        if (reasons.size() == 1) {
            ready.addAll(waitersOn(clause.head()));
        }
    }

    private boolean knows(int atom) {
        return premise.needs(atom) || reached.containsKey(atom);
    }

    private void explore(int atom) {
        waitersOn(atom);
        drain();
    }

    private void drain() {
        while (!ready.isEmpty()) {
            Clause clause = ready.remove();
            if (!clause.equals(withheld)) {
                advance(clause);
            }
        }
    }

    boolean succeeds() {
        for (int goal : goals) {
            if (!knows(goal)) {
                return false;
            }
        }
        return true;
    }

    /** One way to the goals, upstream first. */
    List<Clause> chain() {
        Set<Integer> needed = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        Arrays.stream(goals).forEach(open::add);
        while (!open.isEmpty()) {
            int atom = open.remove();
            List<Clause> reasons = reached.get(atom);
            if (reasons != null && needed.add(atom)) {
                Arrays.stream(reasons.get(0).body()).forEach(open::add);
            }
        }
        return reached.values().stream()
                .map(reasons -> reasons.get(0))
                .filter(clause -> needed.contains(clause.head()))
                .toList();
    }

    /** Every clause that occurs in some way to the goals, even in a detour to an atom that the premise has. */
    Set<Clause> clausesOfAnyChain() {
        Set<Clause> occurring = new LinkedHashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        Arrays.stream(goals).forEach(open::add);
        while (!open.isEmpty()) {
            int atom = open.remove();
            if (seen.add(atom)) {
                explore(atom);
                for (Clause clause : reached.getOrDefault(atom, List.of())) {
                    occurring.add(clause);
                    Arrays.stream(clause.body()).forEach(open::add);
                }
            }
        }
        return occurring;
    }
}
