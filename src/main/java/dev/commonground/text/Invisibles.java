package dev.commonground.text;

import java.util.HexFormat;

/** Characters that a terminal or a parser would act on, rather than show. */
public final class Invisibles {
    private Invisibles() {}

    /** Replaces each by its escape sequence. */
    public static String escape(String text) {
        StringBuilder escaped = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isInvisible(c)) {
                escaped = escaped != null ? escaped : new StringBuilder(text.substring(0, i));
                escaped.append(
                        c == '\n'
                                ? "\\n"
                                : "\\u" + HexFormat.of().withUpperCase().toHexDigits(c));
            } else if (escaped != null) {
                escaped.append(c);
            }
        }
        return escaped == null ? text : escaped.toString();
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
