package dev.commonground.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A version, and its place in the order. Two spellings of one version, such as {@code 1.0} and {@code 1}, are equal.
 *
 * @param key a text that sorts as the version does
 */
record Version(String typed, String key) {
    private static final Pattern PART = Pattern.compile("([.+_-]?)([0-9]+|[a-z]+)");
    private static final List<String> BEFORE_A_RELEASE = List.of("alpha", "beta", "milestone", "rc", "snapshot");

    // The first character of each part's key, in the order of the parts.
    private static final String EARLY_WORD = "1";
    private static final String RELEASE = "2";
    private static final String SERVICE_PACK = "3";
    private static final String OTHER_WORD = "4";
    private static final String NUMBER = "5";
    private static final String DOTTED_NUMBER = "6";

    /** Takes a text of numbers and words that begins with a number, or with {@code v} and a number. */
    static Version of(String typed) {
        String text = "." + typed.toLowerCase(Locale.ROOT).replaceFirst("^v", "");
        Deque<String> parts = new ArrayDeque<>();
        Matcher part = PART.matcher(text);
        while (part.find()) {
            boolean hasNumberAttached = part.end() < text.length() && Character.isDigit(text.charAt(part.end()));
            String key = Character.isDigit(part.group(2).charAt(0))
                    ? (part.group(1).equals(".") ? DOTTED_NUMBER : NUMBER) + numberKey(part.group(2))
                    : wordKey(part.group(2), hasNumberAttached);
            if (!key.startsWith(DOTTED_NUMBER)) {
                dropTrailingZeros(parts);
            }
            parts.add(key);
        }
        dropTrailingZeros(parts);
        return new Version(typed, String.join("", parts) + RELEASE);
    }

    /** The count of digits comes first, so that 10 sorts after 9. */
    private static String numberKey(String digits) {
        String significant = digits.replaceFirst("^0+", "");
        return (char) ('0' + significant.length()) + significant;
    }

    private static String wordKey(String word, boolean hasNumberAttached) {
        String whole = switch (word) {
            case "a" -> hasNumberAttached ? "alpha" : word;
            case "b" -> hasNumberAttached ? "beta" : word;
            case "m" -> hasNumberAttached ? "milestone" : word;
            case "cr" -> "rc";
            default -> word;
        };
        return switch (whole) {
            case "final", "ga", "release" -> RELEASE;
            case "sp" -> SERVICE_PACK;
            default ->
                BEFORE_A_RELEASE.contains(whole)
                        ? EARLY_WORD + BEFORE_A_RELEASE.indexOf(whole)
                        : OTHER_WORD + whole + " ";
        };
    }

    private static void dropTrailingZeros(Deque<String> parts) {
        List<String> zeros = List.of(RELEASE, NUMBER + "0", DOTTED_NUMBER + "0");
        while (!parts.isEmpty() && zeros.contains(parts.getLast())) {
            parts.removeLast();
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Version version && key.equals(version.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
