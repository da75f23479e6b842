package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.text.Invisibles;
import java.io.IOException;
import java.io.OutputStream;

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
        return Invisibles.escape(raw)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    private static boolean needsNoEscape(String raw) {
        for (int at = raw.length() - 1; at >= 0; at--) {
            char c = raw.charAt(at);
            if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
                return false;
            }
        }
        return true;
    }

    void writeTo(OutputStream stream) throws IOException {
        stream.write(out.toString().getBytes(UTF_8));
    }
}
