package dev.commonground.report;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which team narrows which, as a shaded grid. */
final class HtmlTeams {
    private static final int MOST_TEAMS = 12;
    private static final int SHADES = 4;

    private HtmlTeams() {}

    static void write(CheckResult result, Markup html) {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (MergeResult.Narrowing narrowing : result.narrowings()) {
            for (Rule exception : narrowing.by()) {
                counts.computeIfAbsent(exception.origin().team(), team -> new HashMap<>())
                        .merge(narrowing.before().origin().team(), 1, Integer::sum);
            }
        }
        html.add("<section id=\"teams\"><h2>Which team narrows which</h2>\n");
        if (counts.isEmpty()) {
            html.add("<p>No rule stands back for another.</p></section>\n");
            return;
        }
        Map<String, Integer> involvement = new TreeMap<>();
        counts.forEach((team, row) -> row.forEach((other, count) -> {
            involvement.merge(team, count, Integer::sum);
            involvement.merge(other, count, Integer::sum);
        }));
        List<String> teams = involvement.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_TEAMS)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        html.add(
                "<p class=\"lead\">How often a rule of the team on the left makes a rule of the team above stand back.</p>");
        HtmlReport.noteCut(teams.size(), involvement.size(), "team", "These are the most involved.", html);
        grid(teams, counts, html);
        html.add("</section>\n");
    }

    private static void grid(List<String> teams, Map<String, Map<String, Integer>> counts, Markup html) {
        int most = counts.values().stream()
                .flatMap(row -> row.values().stream())
                .max(Integer::compare)
                .orElse(1);
        html.add(
                "<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Teams\"><table class=\"grid\"><tr><td></td>");
        teams.forEach(team -> html.add("<th scope=\"col\">{}</th>", team));
        html.add("</tr>\n");
        for (String team : teams) {
            html.add("<tr><th scope=\"row\">{}</th>", team);
            for (String other : teams) {
                int count = counts.getOrDefault(team, Map.of()).getOrDefault(other, 0);
                html.add(
                        "<td class=\"shade{}\">{}</td>",
                        ((long) count * SHADES + most - 1) / most,
                        count == 0 ? "" : Phrases.number(count));
            }
            html.add("</tr>\n");
        }
        html.add("</table></div>");
    }
}
