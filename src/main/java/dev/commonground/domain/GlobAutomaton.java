package dev.commonground.domain;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Matches the tails of many patterns at once. The caller numbers each tail with a slot, and is told which slots have matched. States are
 * built on demand. Once all are built, it is thread-safe.
 */
final class GlobAutomaton {
    private static final int WORDS_PER_STATE = 40;

    /** A node in a trie of tails, so that a common start, such as two stars, is followed only once. */
    private static final class Node {
        final int number;
        final int reachedBy;
        final Map<Integer, Node> next = new TreeMap<>();
        final IntList slots = new IntList();

        /** For a {@link Glob#FOLDERS} node: the node that is active inside a folder's name, until the next slash. */
        @Nullable
        Node inFolder;

        Node(int number, int reachedBy) {
            this.number = number;
            this.reachedBy = reachedBy;
        }
    }

    /** The set of nodes that are active after some text. */
    static final class State {
        final int number;

        /** Which slots have matched, as a position in {@link #outcomes}. */
        final int outcome;

        private final Runs nodes;

        /** The characters that have a transition of their own, sorted. */
        private char[] letters = {};

        /** The next state for each of those, and last for any other character. */
        private State[] targets = {};

        private State(int number, int outcome, Runs nodes) {
            this.number = number;
            this.outcome = outcome;
            this.nodes = nodes;
        }
    }

    private final PatternBudget budget;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<List<Object>, Integer> roots = new HashMap<>();
    private final Map<Runs, State> states = new HashMap<>();
    private final Map<Long, State> started = new HashMap<>();
    private final Map<Runs, Integer> outcomeNumbers = new HashMap<>();
    private final List<int[]> outcomes = new ArrayList<>();
    private final State idle;

    GlobAutomaton(PatternBudget budget) {
        this.budget = budget;
        idle = stateOf(new IntList());
    }

    /** The state in which no tail is being followed. */
    State idle() {
        return idle;
    }

    /** The slots, sorted, that have matched. */
    int[] slotsOf(int outcome) {
        return outcomes.get(outcome);
    }

    /** Adds tails under consecutive slots, and returns a handle for {@link #start}. Equal lists of tails share one. */
    int add(int firstSlot, List<String> tails) {
        return roots.computeIfAbsent(List.of(firstSlot, tails), unused -> {
            Node root = node(0);
            for (int i = 0; i < tails.size(); i++) {
                Node at = root;
                for (int token : Glob.tokens(tails.get(i))) {
                    at = at.next.computeIfAbsent(token, this::node);
                }
                at.slots.add(firstSlot + i);
            }
            return root.number;
        });
    }

    private Node node(int reachedBy) {
        budget.keep(WORDS_PER_STATE);
        Node node = new Node(nodes.size(), reachedBy);
        nodes.add(node);
        if (reachedBy == Glob.FOLDERS) {
            node.inFolder = node(Glob.DOUBLE_STAR);
            node.inFolder.next.put((int) '/', node);
        }
        return node;
    }

    /** The state that follows the tails of a handle as well as those that a state follows already. */
    State start(State state, int handle) {
        long key = ((long) state.number << 32) | handle;
        State target = started.get(key);
        if (target == null) {
            IntList reached = IntList.of(state.nodes.toArray());
            enter(nodes.get(handle), reached);
            target = stateOf(reached);
            started.put(key, target);
        }
        return target;
    }

    State step(State state, char c) {
        int at = Arrays.binarySearch(letters(state), c);
        return state.targets[at >= 0 ? at : state.letters.length];
    }

    char[] letters(State state) {
        if (state.targets.length == 0) {
            expand(state);
        }
        return state.letters;
    }

    /** The state after each of the {@link #letters}, and last after any other character. */
    State[] targets(State state) {
        if (state.targets.length == 0) {
            expand(state);
        }
        return state.targets;
    }

    private void expand(State state) {
        int[] active = state.nodes.toArray();
        Set<Integer> told = new TreeSet<>(Set.of((int) '/'));
        for (int node : active) {
            told.addAll(nodes.get(node).next.keySet());
        }
        int[] letters = told.stream()
                .mapToInt(Integer::intValue)
                .filter(token -> token >= 0)
                .toArray();
        budget.keep(2 * letters.length);
        budget.step(20 * active.length * letters.length);
        State[] targets = new State[letters.length + 1];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = after(active, i < letters.length ? letters[i] : Integer.MAX_VALUE);
        }
        state.letters = new String(letters, 0, letters.length).toCharArray();
        state.targets = targets;
    }

    private State after(int[] active, int letter) {
        IntList reached = new IntList();
        for (int number : active) {
            Node node = nodes.get(number);
            if (node.reachedBy == Glob.DOUBLE_STAR || (node.reachedBy == Glob.STAR && letter != '/')) {
                reached.add(number);
                enterWildcards(node, reached);
            }
            Node next = node.next.get(letter);
            if (next != null) {
                enter(next, reached);
            }
        }
        return stateOf(reached);
    }

    private static void enter(Node node, IntList reached) {
        reached.add(node.number);
        if (node.inFolder != null) {
            reached.add(node.inFolder.number);
        }
        enterWildcards(node, reached);
    }

    /** A wildcard may match nothing. */
    private static void enterWildcards(Node node, IntList reached) {
        for (Map.Entry<Integer, Node> edge : node.next.entrySet()) {
            if (edge.getKey() >= 0) {
                return;
            }
            enter(edge.getValue(), reached);
        }
    }

    private State stateOf(IntList reached) {
        budget.step(20 * reached.size());
        return states.computeIfAbsent(setOf(reached), active -> {
            budget.keep(WORDS_PER_STATE + 2 * active.count());
            IntList slots = new IntList();
            for (int node : active.toArray()) {
                for (int slot : nodes.get(node).slots.toArray()) {
                    slots.add(slot);
                }
            }
            int outcome = outcomeNumbers.computeIfAbsent(setOf(slots), matched -> {
                budget.keep(WORDS_PER_STATE + 3 * slots.size());
                outcomes.add(matched.toArray());
                return outcomes.size() - 1;
            });
            return new State(states.size(), outcome, active);
        });
    }

    private static Runs setOf(IntList values) {
        Runs.Builder set = new Runs.Builder();
        for (int value : values.toSortedArray()) {
            set.add(value, value + 1);
        }
        return set.build();
    }
}
