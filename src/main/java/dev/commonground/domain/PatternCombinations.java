package dev.commonground.domain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Finds each combination of patterns that some text matches, by walking the whole trie, and from each stop all states of the automaton. */
final class PatternCombinations {
    private final PatternTrie trie;
    private final PatternBudget budget;
    private final int[][] outcomes;

    /** For each state, 1 plus the number of the stop from which it was last explored. */
    private int[] exploredAt = new int[16];

    private PatternCombinations(PatternTrie trie, PatternBudget budget) {
        this.trie = trie;
        this.budget = budget;
        outcomes = new int[trie.stops.size()][0];
    }

    /** For each stop, the sorted outcomes of the automaton for which it is the {@link PatternTrie#owner}. */
    static int[][] of(PatternTrie trie, PatternBudget budget) {
        PatternCombinations combinations = new PatternCombinations(trie, budget);
        combinations.walk(trie.after(""));
        return combinations.outcomes;
    }

    private void walk(PatternTrie.Cursor cursor) {
        count(cursor.stop(), cursor.state());
        String branches = trie.branches(cursor);
        char[] letters = trie.automaton.letters(cursor.state());
        GlobAutomaton.State[] targets = trie.automaton.targets(cursor.state());
        for (int i = 0; i < targets.length; i++) {
            if (i == letters.length || branches.indexOf(letters[i]) < 0) {
                explore(cursor.stop(), targets[i]);
            }
        }
        for (int i = 0; i < branches.length(); i++) {
            walk(trie.step(cursor, branches.charAt(i)));
        }
    }

    /** Visits all states that a text can reach after it has left the trie at this stop. */
    private void explore(PatternTrie.Stop stop, GlobAutomaton.State start) {
        if (!mark(stop, start)) {
            return;
        }
        Deque<GlobAutomaton.State> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            GlobAutomaton.State state = open.remove();
            count(stop, state);
            GlobAutomaton.State[] targets = trie.automaton.targets(state);
            budget.step(targets.length);
            for (GlobAutomaton.State target : targets) {
                if (mark(stop, target)) {
                    open.add(target);
                }
            }
        }
    }

    private boolean mark(PatternTrie.Stop stop, GlobAutomaton.State state) {
        if (state.number >= exploredAt.length) {
            exploredAt = Arrays.copyOf(exploredAt, 2 * state.number);
        }
        boolean isNew = exploredAt[state.number] != stop.number + 1;
        exploredAt[state.number] = stop.number + 1;
        return isNew;
    }

    private void count(PatternTrie.Stop passed, GlobAutomaton.State state) {
        int owner = trie.owner(passed, state.outcome).number;
        int[] known = outcomes[owner];
        int at = -Arrays.binarySearch(known, state.outcome) - 1;
        if (at >= 0) {
            budget.addCell();
            budget.keep(2 * trie.automaton.slotsOf(state.outcome).length);
            budget.step(known.length / 8);
            int[] more = Arrays.copyOf(known, known.length + 1);
            System.arraycopy(known, at, more, at + 1, known.length - at);
            more[at] = state.outcome;
            outcomes[owner] = more;
        }
    }
}
