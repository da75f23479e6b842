package dev.commonground.domain;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Runs;
import dev.commonground.source.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cells of a text attribute: one for each combination of its patterns that some text matches. They are numbered along the trie, so that
 * all texts below one folder are consecutive cells.
 */
public final class TextDomain implements Domain {
    private final PatternTrie trie;
    private final int[][] outcomes;

    /** For each stop, and one past the last, how many cells the stops before it own. */
    private final int[] cellsBefore;

    private final Map<Glob, Runs> cellsOfPattern = new HashMap<>();

    /**
     * Finds the cells.
     *
     * @throws BadValue if the patterns combine in too many ways
     */
    public TextDomain(Set<Glob> patterns) {
        PatternBudget budget = new PatternBudget();
        trie = new PatternTrie(patterns, budget);
        outcomes = PatternCombinations.of(trie, budget);
        cellsBefore = new int[outcomes.length + 1];
        for (int stop = 0; stop < outcomes.length; stop++) {
            cellsBefore[stop + 1] = cellsBefore[stop] + outcomes[stop].length;
        }
        collectOpenEnded();
        collectOthers();
    }

    private void collectOpenEnded() {
        int[] ends = new int[outcomes.length];
        for (int at = ends.length - 1; at >= 0; at--) {
            PatternTrie.Stop stop = trie.stops.get(at);
            ends[at] = Math.max(ends[at], cellsBefore[at + 1]);
            if (stop.parent != null) {
                ends[stop.parent.number] = Math.max(ends[stop.parent.number], ends[at]);
            }
            if (stop.openEnded != null) {
                cellsOfPattern.put(stop.openEnded, Runs.of(cellsBefore[at], ends[at]));
            }
        }
    }

    private void collectOthers() {
        IdentityHashMap<Glob, Runs.Builder> builders = new IdentityHashMap<>();
        for (PatternTrie.Stop stop : trie.stops) {
            int cell = cellsBefore[stop.number];
            for (int outcome : outcomes[stop.number]) {
                for (int slot : trie.automaton.slotsOf(outcome)) {
                    builders.computeIfAbsent(stop.patternOf(slot), unused -> new Runs.Builder())
                            .add(cell, cell + 1);
                }
                cell++;
            }
        }
        builders.replaceAll((glob, cells) -> {
            cellsOfPattern.put(glob, cells.build());
            return new Runs.Builder();
        });
    }

    @Override
    public int size() {
        return cellsBefore[outcomes.length];
    }

    /** Whether it was made from this pattern, among others. */
    public boolean knows(Glob pattern) {
        return cellsOfPattern.containsKey(pattern);
    }

    /** The cells that match a pattern which it {@link #knows}. */
    public Runs matching(Glob pattern) {
        return requireNonNull(cellsOfPattern.get(pattern));
    }

    @Override
    public Point locate(String text) {
        return new Point(cellAt(trie.after(text)), new Constraint.Literal(text, false));
    }

    private int cellAt(PatternTrie.Cursor cursor) {
        int outcome = cursor.state().outcome;
        int owner = trie.owner(cursor.stop(), outcome).number;
        return cellsBefore[owner] + Arrays.binarySearch(outcomes[owner], outcome);
    }

    private PatternTrie.Stop ownerOf(int cell) {
        int found = Arrays.binarySearch(cellsBefore, cell);
        int stop = found >= 0 ? found : -found - 2;
        while (cellsBefore[stop + 1] == cell) {
            stop++;
        }
        return trie.stops.get(stop);
    }

    /** The patterns that a cell's texts match, deepest first. */
    private List<Glob> patternsOf(int cell) {
        PatternTrie.Stop owner = ownerOf(cell);
        List<Glob> matched = new ArrayList<>();
        for (int slot : trie.automaton.slotsOf(outcomes[owner.number][cell - cellsBefore[owner.number]])) {
            matched.add(owner.patternOf(slot));
        }
        for (PatternTrie.Stop stop = owner; stop != null; stop = stop.parent) {
            if (stop.openEnded != null) {
                matched.add(stop.openEnded);
            }
        }
        matched.sort(Comparator.comparing(glob -> -glob.prefix().length()));
        return matched;
    }

    @Override
    public int pick(int from, int to) {
        return from;
    }

    @Override
    public Constraint.Literal sample(int cell) {
        return new Constraint.Literal(
                new TextSampler(trie, cursor -> cellAt(cursor) == cell).find(ownerOf(cell).prefix, patternsOf(cell)),
                false);
    }

    @Override
    public Constraint describe(Runs cells) {
        List<Constraint> parts =
                Arrays.stream(cells.toArray()).mapToObj(this::describe).toList();
        return parts.size() == 1 ? parts.get(0) : new Constraint.Any(parts);
    }

    /** One cell as a condition: the fewest patterns that it matches, and {@code not} for the patterns that lead to other cells. */
    private Constraint describe(int cell) {
        List<Constraint> parts = new ArrayList<>();
        Runs left = Runs.of(0, size());
        for (Glob glob : patternsOf(cell)) {
            if (parts.isEmpty() || !left.isWithin(matching(glob))) {
                left = left.and(matching(glob));
                parts.add(new Constraint.Matches(glob.pattern()));
            }
        }
        List<Constraint> others = new ArrayList<>();
        for (int other = left.first(); other >= 0; other = left.next(other + 1)) {
            for (Glob glob : patternsOf(other)) {
                if (left.contains(other) && !matching(glob).contains(cell)) {
                    left = left.and(matching(glob).complement(size()));
                    others.add(new Constraint.Matches(glob.pattern()));
                }
            }
        }
        if (!others.isEmpty()) {
            parts.add(new Constraint.Not(others.size() == 1 ? others.get(0) : new Constraint.Any(others)));
        }
        return parts.isEmpty()
                ? new Constraint.Matches("**")
                : parts.size() == 1 ? parts.get(0) : new Constraint.All(parts);
    }

    /** The patterns that it was made from, sorted. */
    public List<Glob> patterns() {
        return cellsOfPattern.keySet().stream()
                .sorted(Comparator.comparing(Glob::pattern))
                .toList();
    }
}
