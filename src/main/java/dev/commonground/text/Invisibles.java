package dev.commonground.text;

import java.util.HexFormat;

/** Characters that a terminal or a parser would act on, rather than show. */
public final class Invisibles {
    private Invisibles() {}

    /** Replaces each invisible character with its escape sequence. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!isInvisible(c)) {
                escaped.append(c);
            } else {
                escaped.append(
                        c == '\n'
                                ? "\\n"
                                : "\\u" + HexFormat.of().withUpperCase().toHexDigits(c));
            }
        }
        return escaped.toString();
    }

    /** Controls, line separators, marks that reorder text, and non-characters. */
    public static boolean isInvisible(int c) {
        return c < 0x20
                || (c >= 0x7f && c <= 0x9f)
                || c == 0x200b
                || (c >= 0x2028 && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= 0xfdd0 && c <= 0xfdef)
                || c == 0xfeff
                || c == 0xfffe
                || c == 0xffff;
    }
}
