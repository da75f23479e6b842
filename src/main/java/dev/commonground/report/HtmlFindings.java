package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.CycleCheck;
import dev.commonground.check.Findings;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.Ownership;
import dev.commonground.source.QuotedRule;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The values for {@code findings.mustache}. */
final class HtmlFindings {
    private static final int MOST_FINDINGS = 300;
    private static final int MOST_OPEN = 10;
    private static final int MOST_ROWS = 21;

    private HtmlFindings() {}

    static List<Finding> shown(CheckResult result) {
        return Lists.first(result.findings(), MOST_FINDINGS);
    }

    static PageModel of(CheckResult result, HtmlTables tables, HtmlTryPanel panel) {
        List<Finding> shown = shown(result);
        Ownership ownership = new Ownership(result);
        List<Set<String>> involved = new ArrayList<>();
        Set<String> allInvolved = new TreeSet<>();
        Set<String> checks = new TreeSet<>();
        for (Finding finding : shown) {
            Set<String> own = ownership.teamsOf(finding);
            involved.add(own);
            allInvolved.addAll(own);
            checks.add(finding.check().id());
        }
        List<String> teams = List.copyOf(allInvolved);
        List<PageModel> items = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            items.add(finding(shown.get(i))
                    .with("number", i)
                    .with("anchor", tables.anchorOf(i))
                    .with("facts", panel.linkTo(shown.get(i)))
                    .with("isOpen", i < MOST_OPEN && shown.get(i).severity() != Severity.NOTE)
                    .with("teamNumbers", numbersOf(involved.get(i), teams)));
        }
        return new PageModel()
                .with("hasSome", !shown.isEmpty())
                .with("items", items)
                .with("teams", teams)
                .with("checks", List.copyOf(checks))
                .with("cut", PageModel.cut(shown.size(), result.totals().findings(), "finding"))
                .with(
                        "accepted",
                        result.accepted().stream()
                                .limit(MOST_FINDINGS)
                                .map(HtmlFindings::accepted)
                                .toList())
                .with(
                        "acceptedCut",
                        PageModel.cut(MOST_FINDINGS, result.accepted().size(), "acceptance"));
    }

    private static String numbersOf(Set<String> some, List<String> teams) {
        StringJoiner numbers = new StringJoiner(" ");
        for (String team : some) {
            numbers.add(String.valueOf(Collections.binarySearch(teams, team) + 1));
        }
        return numbers.toString();
    }

    private static PageModel accepted(Findings.Accepted entry) {
        return new PageModel()
                .with("rule", entry.rule())
                .with("check", entry.check().id())
                .with("reason", entry.reason())
                .with("with", Phrases.some(List.copyOf(entry.with()), MOST_ROWS, ", "));
    }

    private static PageModel finding(Finding finding) {
        Fix fix = finding.fix();
        List<PageModel> lines = new ArrayList<>();
        for (Message detail : finding.details()) {
            lines.add(line(detail, false));
        }
        if (fix != null) {
            for (int i = 0; i < fix.advice().size(); i++) {
                lines.add(line(fix.advice().get(i), i == 0));
            }
        }
        List<PageModel> tables = new ArrayList<>();
        addTable(finding.rules(), false, tables);
        addTable(finding.chain(), true, tables);
        return new PageModel()
                .with("severity", Names.of(finding.severity()))
                .with("check", finding.check().id())
                .with("title", prose(finding.title()))
                .with("place", (finding.place().full() + " " + finding.place().spot()).strip())
                .with("cycle", finding.check().equals(CycleCheck.TYPE) ? CyclePicture.of(finding.rules()) : false)
                .with("tables", tables)
                .with("lines", lines)
                .with("paste", fix == null ? List.of() : fix.paste());
    }

    private static void addTable(List<QuotedRule> rules, boolean isChain, List<PageModel> tables) {
        if (!rules.isEmpty()) {
            tables.add(new PageModel()
                    .with("isChain", isChain)
                    .withFirst("rows", rules, MOST_ROWS, "rule", PageModel::of));
        }
    }

    private static PageModel line(Message message, boolean startsFix) {
        return new PageModel().with("words", prose(message)).with("startsFix", startsFix);
    }

    /** Messages mark names with backticks. */
    private static List<PageModel> prose(Message message) {
        String text = Wording.of(message);
        String[] marked = text.split("`", -1);
        String[] parts = marked.length % 2 == 0 ? new String[] {text} : marked;
        List<PageModel> words = new ArrayList<>(parts.length);
        for (String part : parts) {
            words.add(new PageModel().with("text", part).with("isCode", words.size() % 2 == 1));
        }
        return words;
    }
}
