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
        String text = Invisibles.escape(raw);
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(c);
            }
        }
        return out.toString();
    }

    void writeTo(OutputStream stream) throws IOException {
        stream.write(out.toString().getBytes(UTF_8));
    }
}
