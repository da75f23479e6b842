package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Map;

/** Fills the templates of the pages. */
final class Templates {
    private Templates() {}

    /** Every page has the same style, and names the version. */
    static void fill(String template, PageModel page, OutputStream out) throws IOException {
        out.write(Mustache.compiler()
                .emptyStringIsFalse(true)
                // To see whether a section is an empty string, the library would print all that is in it.
                .withFormatter(value -> value instanceof Map || value instanceof List ? "section" : value.toString())
                .withEscaper(Markup::escape)
                .withLoader(name -> new StringReader(JarResources.text(name + ".mustache")))
                .compile(JarResources.text(template + ".mustache"))
                .execute(page.with("css", JarResources.text("report.css"))
                        .with("version", JarResources.version())
                        .values())
                .getBytes(UTF_8));
    }
}
