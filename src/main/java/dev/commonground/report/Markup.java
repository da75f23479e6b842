package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.text.Invisibles;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** XML under construction. Tags come from templates in the code; all else is escaped. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Appends a template, with each {@code {}} replaced by the next value as text. */
    Markup add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf("{}", from);
            out.append(template, from, at);
            out.append(escape(value.toString()));
            from = at + 2;
        }
        out.append(template, from, template.length());
        return this;
    }

    /** Appends text, keeping its line breaks. */
    Markup lines(String text) {
        String separator = "";
        for (String line : text.split("\n", -1)) {
            add(separator + "{}", line);
            separator = "\n";
        }
        return this;
    }

    static String escape(String raw) {
        if (needsNoEscape(raw)) {
            return raw;
        }
        String visible = Invisibles.escape(raw);
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < visible.length(); at++) {
            String entity = entityOf(visible.charAt(at));
            if (entity == null) {
                escaped.append(visible.charAt(at));
            } else {
                escaped.append(entity);
            }
        }
        return escaped.toString();
    }

    private static @Nullable String entityOf(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> null;
        };
    }

    private static boolean needsNoEscape(String raw) {
        for (int at = raw.length() - 1; at >= 0; at--) {
            char c = raw.charAt(at);
            if (c < ' ' || c > '~' || entityOf(c) != null) {
                return false;
            }
        }
        return true;
    }

    void writeTo(OutputStream stream) throws IOException {
        stream.write(out.toString().getBytes(UTF_8));
    }
}
