package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Findings;
import dev.commonground.check.TableResult;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.GuaranteeView;
import dev.commonground.explain.TableView;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code report.json}. */
final class JsonReport {
    private static final int MOST_RELATED = 1_000;
    private static final int MOST_BASELINED = 1_000;

    private JsonReport() {}

    static void write(CheckResult result, OutputStream out) throws IOException {
        Map<String, Object> unlisted = new LinkedHashMap<>();
        result.unlisted().forEach((check, count) -> unlisted.put(check.id(), count));
        List<Finding> baselined = Lists.first(result.baselined().findings(), MOST_BASELINED);
        Map<String, Object> document = Maps.of(
                "format", ParsedFile.FORMAT,
                "status", result.status(),
                "verdict", Names.of(result.verdict()),
                "strategy", result.strategyName(),
                "strict", result.isStrict(),
                "summary", summary(result),
                "findings", Lists.mappedView(result.findings(), JsonReport::finding),
                "unlisted", unlisted,
                "accepted", Lists.mappedView(result.accepted(), JsonReport::accepted),
                "guarantees", Lists.mappedView(GuaranteeView.all(result), JsonReport::guarantee),
                "tables", Lists.mappedView(TableView.all(result), JsonReport::table),
                "baselined", Lists.mappedView(baselined, JsonReport::finding));
        JsonOutput.write(document, 3, out);
    }

    private static Map<String, Object> summary(CheckResult result) {
        CheckResult.Totals totals = result.totals();
        return Maps.of(
                "files", totals.files(),
                "teams", totals.teams(),
                "rules", totals.rules(),
                "examples", totals.examples(),
                "guarantees", totals.guarantees(),
                "proved", totals.proved(),
                "gates", result.totals().gates() == 0 ? null : result.totals().gates(),
                "narrowed", totals.narrowed(),
                "dropped", totals.dropped(),
                "errors", totals.errors(),
                "warnings", totals.warnings(),
                "notes", totals.notes(),
                "baselined", result.baselined().findings().size());
    }

    private static Map<String, Object> finding(Finding finding) {
        Map<String, Object> data = Maps.of(
                "check", finding.check().id(),
                "severity", Names.of(finding.severity()),
                "title", Wording.title(finding),
                "message", FindingText.message(finding),
                "rules", finding.ruleIds());
        addPlace(data, finding.place());
        if (finding.situation() != null) {
            data.put("situation", TermData.of(finding.situation()));
        }
        data.put("related", Lists.map(finding.related(MOST_RELATED), JsonReport::related));
        return data;
    }

    private static Map<String, Object> related(QuotedRule rule) {
        return addPlace(Maps.of("rule", rule.id(), "team", rule.team()), rule.place());
    }

    private static Map<String, Object> accepted(Findings.Accepted accepted) {
        Map<String, Object> data = Maps.of(
                "check", accepted.check().id(),
                "rule", accepted.rule(),
                "reason", accepted.reason(),
                "with", List.copyOf(accepted.with()));
        return addPlace(data, accepted.place());
    }

    private static Map<String, Object> guarantee(GuaranteeView guarantee) {
        return addPlace(Maps.of("id", guarantee.id(), "proved", guarantee.isProved()), guarantee.place());
    }

    private static Map<String, Object> table(TableView table) {
        Map<String, Object> data =
                Maps.of("id", table.id(), "hitPolicy", Names.of(table.written().hitPolicy()), "rows", table.size());
        TableResult found = table.result();
        if (found != null) {
            data.putAll(Maps.of("overlappingRows", found.overlapping(), "gaps", Names.of(found.gaps())));
        }
        return addPlace(data, table.written().place());
    }

    private static Map<String, Object> addPlace(Map<String, Object> data, Place place) {
        data.putAll(Maps.of("file", place.source().projectPath(), "line", place.line(), "column", place.column()));
        data.putAll(Maps.withoutEmptyTexts(
                "cell", place.spot(), "artifact", place.source().artifact()));
        return data;
    }
}
