package dev.commonground.read.yaml;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Place;
import java.util.ArrayDeque;
import java.util.Deque;

/** Unicode non-characters that stand in for what SnakeYAML would misread. They are replaced again in each scalar that it returns. */
final class Placeholders {
    /** For the backslash in JSON's {@code \/}, until it is known whether that is in double quotes. */
    private static final char BEFORE_SLASH = '\uFDD0';

    /** These are line breaks in YAML 1.1, and ordinary characters since YAML 1.2. */
    private static final String SEPARATORS = "\u0085\u2028\u2029";

    private static final char FIRST_SEPARATOR = '\uFDD1';

    private final FileProblems problems;
    private final Deque<Place> separators = new ArrayDeque<>();
    private boolean isInUse;

    Placeholders(FileProblems problems) {
        this.problems = problems;
    }

    static boolean isSeparator(char c) {
        return SEPARATORS.indexOf(c) >= 0;
    }

    static boolean isReserved(char c) {
        return c >= BEFORE_SLASH && c < FIRST_SEPARATOR + SEPARATORS.length();
    }

    char forSeparator(char c, Place place) {
        isInUse = true;
        separators.add(place);
        return (char) (FIRST_SEPARATOR + SEPARATORS.indexOf(c));
    }

    char forBackslashBeforeSlash() {
        isInUse = true;
        return BEFORE_SLASH;
    }

    /** The text of a scalar as it was typed. */
    String restore(String value, boolean isDoubleQuoted, int line, int column) {
        if (!isInUse) {
            return value;
        }
        String text = value.replace(BEFORE_SLASH + "/", isDoubleQuoted ? "/" : "\\/");
        if (separators.isEmpty()) {
            return text;
        }
        if (separators.element().compareTo(problems.at(line, column)) < 0) {
            refuseStray();
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] != BEFORE_SLASH && isReserved(chars[i]) && separators.poll() != null) {
                chars[i] = SEPARATORS.charAt(chars[i] - FIRST_SEPARATOR);
            }
        }
        return new String(chars);
    }

    /**
     * Refuses a separator outside of a scalar. In a comment, an editor may show it as a line break, so that the rest of the comment looks
     * like a rule.
     */
    void refuseStray() {
        if (!separators.isEmpty()) {
            throw problems.refuse(
                    separators.element(),
                    "this comment holds a Unicode line separator, which ends a line to some editors but not to YAML",
                    "delete it, or type an ordinary line break in its place.");
        }
    }
}
