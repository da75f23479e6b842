package dev.commonground.report;

import dev.commonground.policy.Check;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.List;

/** Each rule as it was written and as it was merged. */
final class HtmlRules {
    private static final int MOST_RULES = 500;
    private static final int MOST_ENTRIES = 8;

    private HtmlRules() {}

    static void write(CheckResult result, Markup html) {
        List<Rule> written = result.policy().rules();
        MergedRules merged = result.merged();
        html.add("<section id=\"rules\"><h2>Rules</h2>\n");
        if (result.findings().stream()
                .anyMatch(finding -> finding.check() == Check.INVALID || finding.check() == Check.UNKNOWN_NAME)) {
            html.add("<p>The rules are listed once the files can be read.</p></section>\n");
            return;
        }
        HtmlReport.noteCut(MOST_RULES, written.size(), "rule", "The goal explain shows any other.", html);
        html.add(
                "<form class=\"filters\" hidden><label>Search <input id=\"search\" type=\"search\"></label><output id=\"found\" aria-live=\"polite\"></output></form>\n");
        html.add("<table class=\"rules\"><thead><tr><th scope=\"col\">Rule</th><th scope=\"col\">As written</th>");
        html.add(
                merged == null
                        ? "</tr></thead><tbody>\n"
                        : "<th scope=\"col\">After the merge</th></tr></thead><tbody>\n");
        for (Rule rule : written.subList(0, Math.min(MOST_RULES, written.size()))) {
            html.add(
                    "<tr><th scope=\"row\">{}<small>{}{}</small></th>",
                    rule.id(),
                    rule.place().brief(),
                    rule.isFinal() ? ", final" : "");
            html.add(
                    "<td><b>{}</b> {}<small>{}</small></td>",
                    rule.then(),
                    Phrases.when(rule.when()),
                    Phrases.shortened(rule.origin().description().replace('\n', ' '), 500));
            if (merged != null) {
                after(rule, MergeEffect.of(rule, merged), html);
            }
            html.add("</tr>\n");
        }
        html.add("</tbody></table></section>\n");
    }

    private static void after(Rule written, MergeEffect fate, Markup html) {
        if (fate.dropped() != null) {
            html.add("<td><span class=\"badge warning\">dropped</span> {}</td>", fate.whyDropped());
            return;
        }
        if (fate.isUnchanged(written)) {
            html.add("<td class=\"place\">unchanged</td>");
            return;
        }
        html.add("<td>");
        for (Rule rule :
                fate.merged().subList(0, Math.min(MOST_ENTRIES, fate.merged().size()))) {
            html.add("<div><b>{}</b> {}<ul>", rule.then(), Phrases.when(rule.when()));
            for (Rule.Unless entry : rule.unless()
                    .subList(0, Math.min(MOST_ENTRIES, rule.unless().size()))) {
                html.add("<li>unless {} <span class=\"place\">({})</span></li>", entry.when(), entry.by());
            }
            html.add("</ul></div>");
            HtmlReport.noteCut(MOST_ENTRIES, rule.unless().size(), "exception", "", html);
        }
        HtmlReport.noteCut(MOST_ENTRIES, fate.merged().size(), "part", "", html);
        html.add(fate.merged().isEmpty() ? "Other rules cover what is left of it.</td>" : "</td>");
    }
}
