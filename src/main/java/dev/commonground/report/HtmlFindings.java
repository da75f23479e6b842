package dev.commonground.report;

import dev.commonground.check.Findings;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Names;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Severity;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The findings of the HTML report, with their filters. */
final class HtmlFindings {
    private static final int MOST_FINDINGS = 300;
    private static final int MOST_OPEN = 10;
    private static final int MOST_ROWS = 21;

    private HtmlFindings() {}

    static void write(CheckResult result, Markup html) {
        List<Finding> shown = result.findings()
                .subList(0, Math.min(MOST_FINDINGS, result.findings().size()));
        html.add("<section id=\"findings\"><h2>Findings</h2>\n");
        HtmlReport.noteCut(
                shown.size(), result.findingCount(), "finding", "The gravest come first; report.json has more.", html);
        if (shown.isEmpty()) {
            html.add("<p>There are none.</p>\n");
        } else {
            filtersAndList(result, shown, html);
        }
        List<Findings.Accepted> accepted = result.accepted()
                .subList(0, Math.min(MOST_FINDINGS, result.accepted().size()));
        if (!accepted.isEmpty()) {
            html.add("<h3>Accepted by their owners</h3><ul>");
            accepted.forEach(entry -> html.add(
                    "<li><b>{}</b> accepts <code>{}</code>{}: {}</li>\n",
                    entry.rule(),
                    entry.acceptance().check().id(),
                    entry.with().isEmpty() ? "" : " with " + Phrases.some(List.copyOf(entry.with()), MOST_ROWS, ", "),
                    entry.acceptance().reason()));
            html.add("</ul>");
            HtmlReport.noteCut(accepted.size(), result.accepted().size(), "acceptance", "report.json has all.", html);
        }
        html.add("</section>\n");
    }

    private static void filtersAndList(CheckResult result, List<Finding> shown, Markup html) {
        Map<String, Set<String>> teamsByFile = new HashMap<>();
        for (Rule rule : result.policy().rules()) {
            teamsByFile
                    .computeIfAbsent(rule.place().source().projectPath(), file -> new HashSet<>())
                    .add(rule.origin().team());
        }
        result.policy()
                .examples()
                .forEach(example -> teamsByFile
                        .computeIfAbsent(example.place().source().projectPath(), file -> new HashSet<>())
                        .add(example.team()));
        List<Set<String>> involved =
                shown.stream().map(finding -> teamsOf(finding, teamsByFile)).toList();
        List<String> teams =
                involved.stream().flatMap(Set::stream).distinct().sorted().toList();
        html.add("<form class=\"filters\" hidden><label>Team <select id=\"team\"><option value=\"\">all</option>");
        for (int i = 0; i < teams.size(); i++) {
            html.add("<option value=\"{}\">{}</option>", i, teams.get(i));
        }
        html.add("</select></label><label>Check <select id=\"check\"><option value=\"\">all</option>");
        shown.stream()
                .map(Finding::check)
                .distinct()
                .sorted()
                .forEach(check -> html.add("<option>{}</option>", check.id()));
        html.add("</select></label><output id=\"matching\" aria-live=\"polite\"></output></form>\n");
        for (int i = 0; i < shown.size(); i++) {
            StringJoiner numbers = new StringJoiner(" ");
            involved.get(i).forEach(team -> numbers.add(String.valueOf(Collections.binarySearch(teams, team))));
            finding(shown.get(i), numbers.toString(), i < MOST_OPEN, html);
        }
    }

    private static Set<String> teamsOf(Finding finding, Map<String, Set<String>> teamsByFile) {
        Set<String> teams = new TreeSet<>();
        finding.rules().forEach(rule -> teams.add(rule.origin().team()));
        if (teams.isEmpty() || finding.check() == Check.EXAMPLE_FAILED) {
            teams.addAll(teamsByFile.getOrDefault(finding.place().source().projectPath(), Set.of()));
        }
        return teams;
    }

    private static void finding(Finding finding, String teams, boolean isEarly, Markup html) {
        String severity = Names.of(finding.severity());
        html.add(
                "<details class=\"finding {}\" data-check=\"{}\" data-teams=\"{}\"",
                severity,
                finding.check().id(),
                teams);
        html.add(isEarly && finding.severity() != Severity.NOTE ? " open>" : ">");
        html.add(
                "<summary><span class=\"badge\">{}</span> <code>{}</code> ",
                severity,
                finding.check().id());
        prose(finding.title(), html);
        html.add("</summary><div><p class=\"place\">{}</p>\n", finding.place().full());
        if (finding.check() == Check.CYCLE) {
            CyclePicture.write(finding.rules(), html);
        }
        table(finding.rules(), html);
        if (!finding.chain().isEmpty()) {
            html.add("<p>By way of:</p>");
            table(finding.chain(), html);
        }
        finding.details().forEach(line -> prose(line, html.add("<p>")).add("</p>"));
        prose(finding.fix().advice(), html.add("<p><b>Fix:</b> ")).add("</p>");
        if (!finding.fix().paste().isEmpty()) {
            html.add("<pre>").lines(String.join("\n", finding.fix().paste())).add("</pre>");
        }
        html.add("</div></details>\n");
    }

    /** Messages mark names with backticks. */
    private static Markup prose(String text, Markup html) {
        String[] parts = text.split("`", -1);
        if (parts.length % 2 == 0) {
            return html.add("{}", text);
        }
        for (int i = 0; i < parts.length; i++) {
            html.add(i % 2 == 0 ? "{}" : "<code>{}</code>", parts[i]);
        }
        return html;
    }

    private static void table(List<Rule> rules, Markup html) {
        if (rules.isEmpty()) {
            return;
        }
        html.add("<table class=\"sides\">");
        for (Rule rule : rules.subList(0, Math.min(MOST_ROWS, rules.size()))) {
            html.add(
                    "<tr><th scope=\"row\">{}{}</th><td>{}</td><td>then {}</td><td class=\"place\">{}</td></tr>\n",
                    rule.id(),
                    rule.isFinal() ? " (final)" : "",
                    Phrases.when(rule.when()),
                    rule.then(),
                    rule.place().brief());
        }
        html.add("</table>");
        HtmlReport.noteCut(MOST_ROWS, rules.size(), "rule", "", html);
    }
}
