package dev.commonground.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Normalises names, so that two spellings of one name compare as equal. */
public final class Names {
    private Names() {}

    /** The key under which a name is compared: without regard to case, Unicode form or surrounding spaces. */
    public static String fold(String name) {

        String trimmed = trim(name);
        if (isAscii(trimmed)) {
            return trimmed.toLowerCase(Locale.ROOT);
        }
        // Some letters have two lower-case forms, such as σ and ς. Going through upper case makes them one.
        String folded = Normalizer.normalize(trimmed, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /** Like {@link #fold}, but letter case counts. */
    public static String exact(String name) {
        return composed(trim(name));
    }

    /** The text in Unicode's form NFC. ASCII is returned as it is, which avoids loading Unicode's tables. */
    public static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Like {@link String#strip}, but no-break spaces go too. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Whether a text begins with {@code not} and a space. */
    public static boolean isNegation(String text) {
        return text.regionMatches(true, 0, "not ", 0, 4);
    }

    /** The truth value that a word stands for, or null if it stands for none. */
    public static @Nullable Boolean truth(String word) {
        return switch (fold(word)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> null;
        };
    }

    /** A constant as users write it: {@code NEVER_APPLIES} is {@code never-applies}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that {@link #of} writes as this word, or null. */
    public static <E extends Enum<E>> @Nullable E find(Class<E> type, String word) {
        String key = fold(word);
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equals(key)) {
                return constant;
            }
        }
        return null;
    }

    /** Every constant of a type, as users write them. */
    public static List<String> all(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r' || (c > 0x7f && Character.isSpaceChar(c));
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }
}
