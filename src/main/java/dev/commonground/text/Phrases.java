package dev.commonground.text;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;

/** Numbers, lists and causes in plain words, at a length that a message can carry. */
public final class Phrases {
    private static final int MOST_NAMES = 3;
    private static final int MOST_QUOTED = 200;

    private Phrases() {}

    /** Such as {@code a/x, b/y and c/z}. */
    public static String names(List<String> names) {
        if (names.size() > MOST_NAMES) {
            return some(names, MOST_NAMES - 1, ", ");
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Such as {@code a, b or c}, for two words or more. */
    public static String anyOf(List<String> words) {
        return String.join(", ", words.subList(0, words.size() - 1)) + " or " + words.get(words.size() - 1);
    }

    /** The first items, and the count of the rest. */
    public static String some(List<?> items, int most, String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(most, items.size()); i++) {
            text.append(i == 0 ? "" : separator).append(items.get(i));
        }
        return items.size() <= most ? text.toString() : text + " and " + number(items.size() - most) + " more";
    }

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Breaks a text at spaces. A word that is wider than the width gets a line of its own. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.strip().split("\\s+", -1)) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    /** Text from a file, cut to a length that a message can carry. */
    public static String shortened(String text) {
        return shortened(text, MOST_QUOTED);
    }

    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
    }

    /** Why an operation failed, without the absolute path that a file system puts into its messages. */
    public static String cause(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "it, or what it links to, does not exist";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : shortened(reason);
    }

    /** An argument of a command that the user is told to type. */
    public static String forShell(String argument) {
        return argument.matches("[\\w./=:+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
