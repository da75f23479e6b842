package dev.commonground.report;

import dev.commonground.policy.Names;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** {@code report.html}: one file that needs no network, and scripts only to filter. */
final class HtmlReport {
    private HtmlReport() {}

    static void write(CheckResult result, OutputStream out) throws IOException {
        Markup html = new Markup();
        html.add("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <title>Common Ground: {}</title><style>
                """, result.status());
        html.add(JarResources.text("report.css")).add("</style></head><body>\n");
        header(result, html);
        html.add("<main>\n");
        HtmlFindings.write(result, html);
        if (result.merged() != null) {
            HtmlDecisions.write(result, result.merged(), html);
            HtmlTeams.write(result, html);
        }
        HtmlRules.write(result, html);
        html.add(
                "</main><footer>Common Ground {}, strategy {}</footer>\n<script>\n",
                JarResources.version(),
                Names.of(result.strategy()));
        html.add(JarResources.text("report.js"))
                .add("</script></body></html>\n")
                .writeTo(out);
    }

    private static void header(CheckResult result, Markup html) {
        CheckResult.Totals totals = result.totals();
        String meaning = result.meaning();
        String tone = !result.passed()
                ? "error"
                : result.verdict() == Verdict.CONSISTENT && !result.isVacuous() ? "good" : "warning";
        html.add(
                "<header class=\"{}\"><p class=\"brand\">Common Ground <span class=\"badge\">{}</span></p>\n",
                tone,
                result.status());
        html.add("<h1>{}{}</h1>\n", meaning.substring(0, 1).toUpperCase(Locale.ROOT), meaning.substring(1));
        html.add(
                "<p>Verdict: <b id=\"verdict\">{}</b>. {}.{}</p>\n<dl class=\"figures\">",
                Names.of(result.verdict()),
                result.tally(),
                result.passed() ? "" : " No merged policy is written.");
        figure("Files", result.policy().files(), html);
        figure("Teams", totals.teams(), html);
        figure("Rules", totals.rules(), html);
        figure("Examples", result.policy().examples().size(), html);
        if (result.merged() != null) {
            figure("Narrowed", totals.narrowed(), html);
            figure("Dropped", totals.dropped(), html);
        }
        html.add("</dl></header>\n<nav aria-label=\"Sections\"><a href=\"#findings\">Findings</a>");
        html.add(result.merged() == null ? "" : "<a href=\"#decisions\">Decisions</a><a href=\"#teams\">Teams</a>");
        html.add("<a href=\"#rules\">Rules</a></nav>\n");
    }

    private static void figure(String name, int count, Markup html) {
        html.add("<div><dt>{}</dt><dd>{}</dd></div>", name, Phrases.number(count));
    }

    /** Says that a section shows less than there is. */
    static void noteCut(int shown, int all, String noun, String where, Markup html) {
        if (shown < all) {
            html.add(
                    "<p class=\"cut\">Showing {} of {}. {}</p>\n",
                    Phrases.number(shown),
                    Phrases.count(all, noun),
                    where);
        }
    }
}
