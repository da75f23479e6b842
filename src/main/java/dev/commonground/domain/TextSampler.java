package dev.commonground.domain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes up a text that lies in one cell, and that looks like a real one if any does. */
final class TextSampler {
    private static final String FILLERS = "xyzwvutsrqponmlkjihgfedcba0123456789";

    /** A cursor, and whether the text so far is empty or ends in a slash. */
    private record Position(PatternTrie.Cursor cursor, boolean isAtSlash) {}

    private final PatternTrie trie;
    private final Predicate<PatternTrie.Cursor> isInCell;

    TextSampler(PatternTrie trie, Predicate<PatternTrie.Cursor> isInCell) {
        this.trie = trie;
        this.isInCell = isInCell;
    }

    /** A text in the cell. Takes the prefix that all such texts have, and the patterns that they match. */
    String find(String prefix, List<Glob> matched) {
        for (Glob glob : matched) {
            for (String guess : List.of(
                    glob.example(),
                    prefix + glob.example().substring(glob.prefix().length()))) {
                if (isInCell.test(trie.after(guess))) {
                    return guess;
                }
            }
        }
        String tidy = shortest(prefix, true);
        return tidy != null ? tidy : requireNonNull(shortest(prefix, false));
    }

    /** The shortest text in the cell, or null. If it must be tidy, no slash comes first, last or twice in a row after the prefix. */
    private @Nullable String shortest(String prefix, boolean isTidy) {
        Position start = new Position(trie.after(prefix), prefix.isEmpty() || prefix.endsWith("/"));
        Map<Position, String> texts = new HashMap<>(Map.of(start, prefix));
        Deque<Position> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Position at = open.remove();
            String text = requireNonNull(texts.get(at));
            if (!(isTidy && at.isAtSlash()) && isInCell.test(at.cursor())) {
                return text;
            }
            String told = trie.branches(at.cursor())
                    + new String(trie.automaton.letters(at.cursor().state()));
            String choices = filler(told) + told;
            for (int i = 0; i < choices.length(); i++) {
                char c = choices.charAt(i);
                Position next = new Position(trie.step(at.cursor(), c), c == '/');
                if (!(isTidy && at.isAtSlash() && c == '/') && texts.putIfAbsent(next, text + c) == null) {
                    open.add(next);
                }
            }
        }
        return null;
    }

    /** A character that does not occur in the text. */
    private static char filler(String told) {
        for (int at = 0; ; at++) {
            char c = at < FILLERS.length() ? FILLERS.charAt(at) : (char) (0x4e00 + at);
            if (told.indexOf(c) < 0) {
                return c;
            }
        }
    }
}
