package dev.commonground.domain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Patterns sorted by their prefixes, which serves as a trie. When a text has passed a pattern's prefix, the automaton matches the tail. */
final class PatternTrie {
    /** The patterns that share one prefix. Slots are counted from the root down, so sibling stops use the same slots and share states. */
    static final class Stop {
        final String prefix;
        final @Nullable Stop parent;
        final int number;
        final int firstSlot;
        final List<Glob> withTails = new ArrayList<>(0);

        @Nullable
        Glob openEnded;

        private int handle = -1;

        Stop(String prefix, @Nullable Stop parent, int number) {
            this.prefix = prefix;
            this.parent = parent;
            this.number = number;
            firstSlot = parent == null ? 0 : parent.firstSlot + parent.withTails.size();
        }

        /** The pattern with this slot, in this stop or an ancestor. */
        Glob patternOf(int slot) {
            Stop owner = this;
            while (slot < owner.firstSlot) {
                owner = requireNonNull(owner.parent);
            }
            return owner.withTails.get(slot - owner.firstSlot);
        }
    }

    /** The state after some text: the last stop that it has passed, and the range of stops that it may still reach. */
    record Cursor(Stop stop, int from, int to, int depth, GlobAutomaton.State state) {}

    final List<Stop> stops = new ArrayList<>();
    final GlobAutomaton automaton;

    PatternTrie(Collection<Glob> patterns, PatternBudget budget) {
        automaton = new GlobAutomaton(budget);
        Stop last = new Stop("", null, 0);
        stops.add(last);
        for (Glob glob : patterns.stream()
                .sorted(Comparator.comparing(Glob::prefix).thenComparing(Glob::tail))
                .toList()) {
            if (!glob.prefix().equals(last.prefix)) {
                while (!glob.prefix().startsWith(last.prefix)) {
                    last = requireNonNull(last.parent);
                }
                last = new Stop(glob.prefix(), last, stops.size());
                stops.add(last);
            }
            if (glob.isOpenEnded()) {
                last.openEnded = glob;
            } else {
                last.withTails.add(glob);
            }
        }
        for (Stop stop : stops) {
            if (!stop.withTails.isEmpty()) {
                stop.handle = automaton.add(
                        stop.firstSlot, stop.withTails.stream().map(Glob::tail).toList());
            }
        }
    }

    Cursor after(String text) {
        Cursor cursor = arrive(0, stops.size(), 0, automaton.idle());
        for (int at = 0; at < text.length(); at++) {
            cursor = step(cursor, text.charAt(at));
        }
        return cursor;
    }

    Cursor step(Cursor cursor, char c) {
        GlobAutomaton.State state = automaton.step(cursor.state(), c);
        int from = seek(cursor, c);
        int to = seek(cursor, c + 1);
        if (from == to) {
            return new Cursor(cursor.stop(), 0, 0, 0, state);
        }
        int depth = cursor.depth() + 1;
        return stops.get(from).prefix.length() == depth
                ? arrive(from, to, depth, state)
                : new Cursor(cursor.stop(), from, to, depth, state);
    }

    private Cursor arrive(int at, int to, int depth, GlobAutomaton.State state) {
        Stop stop = stops.get(at);
        return new Cursor(stop, at + 1, to, depth, stop.handle < 0 ? state : automaton.start(state, stop.handle));
    }

    /** The next characters, sorted, with which a text can still reach some stop. */
    String branches(Cursor cursor) {
        StringBuilder branches = new StringBuilder();
        int at = cursor.from();
        while (at < cursor.to()) {
            char c = stops.get(at).prefix.charAt(cursor.depth());
            branches.append(c);
            at = seek(cursor, c + 1);
        }
        return branches.toString();
    }

    /** The first stop ahead whose next character is this one or a later one. */
    private int seek(Cursor cursor, int c) {
        int low = cursor.from();
        int high = cursor.to();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stops.get(middle).prefix.charAt(cursor.depth()) < c) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The deepest stop, from this one up, that has a matching pattern. That stop and the outcome identify a text's cell. */
    Stop owner(Stop passed, int outcome) {
        int[] slots = automaton.slotsOf(outcome);
        Stop stop = passed;
        while (stop.parent != null
                && stop.openEnded == null
                && (slots.length == 0 || slots[slots.length - 1] < stop.firstSlot)) {
            stop = stop.parent;
        }
        return stop;
    }
}
