package dev.commonground.domain;

import dev.commonground.collect.IntList;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;

/** A pattern, split into the plain text before its first wildcard and the tail from there on. */
public record Glob(String prefix, String tail) {
    public static final int LONGEST = 1_000;

    static final int STAR = -1;
    static final int DOUBLE_STAR = -2;

    /** Two stars and a slash: any folders, or none. */
    static final int FOLDERS = -3;

    /**
     * Splits a pattern at its first wildcard.
     *
     * @throws BadValue if it is too long
     */
    public static Glob parse(String pattern) {
        int at = 0;
        while (at < pattern.length() && pattern.charAt(at) != '*') {
            at += pattern.startsWith("\\*", at) ? 2 : 1;
        }
        Glob glob = new Glob(pattern.substring(0, at).replace("\\*", "*"), pattern.substring(at));
        if (glob.prefix.length() + glob.tail.length() > LONGEST) {
            throw new BadValue(
                    "a pattern or text value is longer than the limit of " + Phrases.count(LONGEST, "character"),
                    "shorten it.");
        }
        return glob;
    }

    /** The pattern that matches just this text. */
    public static String escape(String text) {
        return text.replace("*", "\\*");
    }

    public String pattern() {
        return escape(prefix) + tail;
    }

    public boolean isLiteral() {
        return tail.isEmpty();
    }

    /** Whether anything may follow the prefix. */
    boolean isOpenEnded() {
        return tail.equals("**");
    }

    /** The tail as characters, with {@link #STAR}, {@link #DOUBLE_STAR} and {@link #FOLDERS} for the wildcards. */
    static int[] tokens(String tail) {
        IntList tokens = new IntList();
        int at = 0;
        while (at < tail.length()) {
            boolean isFolders = tail.startsWith("**/", at) && at + 3 < tail.length();
            boolean isDouble = tail.startsWith("**", at);
            boolean isEscape = tail.startsWith("\\*", at);
            tokens.add(
                    isFolders
                            ? FOLDERS
                            : isDouble
                                    ? DOUBLE_STAR
                                    : isEscape ? '*' : tail.charAt(at) == '*' ? STAR : tail.charAt(at));
            at += isFolders ? 3 : isDouble || isEscape ? 2 : 1;
        }
        return tokens.toArray();
    }

    /** A simple text that matches the pattern. */
    String example() {
        StringBuilder text = new StringBuilder(prefix);
        for (int token : tokens(tail)) {
            if (token != FOLDERS) {
                text.append(token < 0 ? 'x' : (char) token);
            }
        }
        return text.toString();
    }
}
