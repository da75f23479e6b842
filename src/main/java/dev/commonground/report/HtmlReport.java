package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.DecisionTrees;
import dev.commonground.explain.GuaranteeView;
import dev.commonground.explain.TeamInfluence;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code report.html}: one file that needs no network, and scripts only to filter and to try facts. It fills {@code report.mustache}. */
final class HtmlReport {
    private static final int MOST_GUARANTEES = 300;
    private static final int LONGEST_DESCRIPTION = 500;

    private HtmlReport() {}

    static void write(CheckResult result, OutputStream out) throws IOException {
        String meaning = (!result.passed() && result.verdict() == Verdict.CONSISTENT && !result.isVacuous()
                        ? "the policies do not pass, though "
                        : "")
                + Summary.meaning(result);
        HtmlTables tables = new HtmlTables(result, HtmlFindings.shown(result));
        HtmlTryPanel panel = new HtmlTryPanel(result);
        PageModel page = new PageModel()
                .with("script", JarResources.text("report.js") + panel.script())
                .with("try", panel.model())
                .with("strategy", result.strategyName())
                .with("status", result.status())
                .with("isStrict", result.isStrict())
                .with("passed", result.passed())
                .with("isMerged", result.isMerged())
                .with(
                        "tone",
                        !result.passed()
                                ? "error"
                                : result.verdict() == Verdict.CONSISTENT && !result.isVacuous() ? "good" : "warning")
                .with("meaning", meaning.substring(0, 1).toUpperCase(Locale.ROOT) + meaning.substring(1))
                .with("verdict", Names.of(result.verdict()))
                .with("tally", Summary.tally(result))
                .with("figures", figures(result))
                .with("findings", HtmlFindings.of(result, tables, panel))
                .with("sheets", tables.model())
                .with(
                        "guarantees",
                        result.totals().guarantees() == 0
                                ? false
                                : new PageModel()
                                        .withFirst(
                                                "rows",
                                                GuaranteeView.all(result),
                                                MOST_GUARANTEES,
                                                "guarantee",
                                                HtmlReport::guarantee))
                .with("decisions", result.isMerged() ? HtmlRules.decisions(DecisionTrees.of(result)) : false)
                .with("influence", result.isMerged() ? HtmlRules.influence(TeamInfluence.of(result)) : false)
                .with("rules", HtmlRules.rules(result));
        Templates.fill("report", page, out);
    }

    private static List<PageModel> figures(CheckResult result) {
        CheckResult.Totals totals = result.totals();
        List<PageModel> figures = new ArrayList<>(List.of(
                figure("Files", totals.files()),
                figure("Teams", totals.teams()),
                figure("Rules", totals.rules()),
                figure("Examples", totals.examples())));
        if (result.isMerged()) {
            figures.addAll(List.of(figure("Narrowed", totals.narrowed()), figure("Dropped", totals.dropped())));
        }
        return figures;
    }

    private static PageModel guarantee(GuaranteeView guarantee) {
        return new PageModel()
                .with("id", guarantee.id())
                .with("source", guarantee.place().brief())
                .with("expect", Wording.allOf(guarantee.expect()))
                .with("when", guarantee.when().isEmpty() ? "always" : Wording.when(guarantee.when()))
                .with("description", Phrases.shortened(guarantee.description().replace('\n', ' '), LONGEST_DESCRIPTION))
                .with("isProved", guarantee.isProved());
    }

    private static PageModel figure(String name, int count) {
        return new PageModel().with("name", name).with("count", Phrases.number(count));
    }
}
