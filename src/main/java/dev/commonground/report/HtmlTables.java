package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.UnansweredCheck;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.explain.TableView;
import dev.commonground.source.Cell;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values for {@code tables.mustache}. */
final class HtmlTables {
    private static final int MOST_TABLES = 20;
    private static final int MOST_CELLS = 2_000;
    private static final int MOST_ROWS = 200;
    private static final int MOST_LINKS = 3;
    private static final int LONGEST_CELL = 200;

    private final List<Finding> findings;
    private final List<PageModel> tables = new ArrayList<>();

    /** For each finding about a table that is shown, the number of the first such table. */
    private final Map<Integer, Integer> tableOfFinding = new HashMap<>();

    private final int count;

    /** Takes the findings that the page shows. Tables that have some come first. */
    HtmlTables(CheckResult result, List<Finding> findings) {
        this.findings = findings;
        List<TableView> all = TableView.all(result);
        count = all.size();
        if (all.isEmpty()) {
            return;
        }
        Set<SourceFile> troubled =
                findings.stream().map(finding -> finding.place().source()).collect(Collectors.toSet());
        all.stream()
                .sorted(Comparator.comparing(
                        table -> !troubled.contains(table.written().source())))
                .limit(MOST_TABLES)
                .forEach(table -> tables.add(table(table)));
    }

    /** The template's values, or false if there are no tables. */
    Object model() {
        return count == 0
                ? false
                : new PageModel().with("items", tables).with("cut", PageModel.cut(tables.size(), count, "table"));
    }

    /** The anchor of the table that shows a finding, or nothing. */
    String anchorOf(int finding) {
        return tableOfFinding.containsKey(finding) ? "table-" + tableOfFinding.get(finding) : "";
    }

    private PageModel table(TableView table) {
        WrittenTable written = table.written();
        List<TableView.Row> rows = table.rows(
                findings,
                Math.min(MOST_ROWS, Math.max(1, MOST_CELLS / written.columns().size())));
        rows.forEach(row -> row.findings().forEach(finding -> tableOfFinding.putIfAbsent(finding, tables.size())));
        List<Integer> gaps = IntStream.range(0, findings.size())
                .filter(at -> findings.get(at).check().equals(UnansweredCheck.TYPE)
                        && findings.get(at).place().equals(written.place()))
                .boxed()
                .toList();
        gaps.forEach(finding -> tableOfFinding.putIfAbsent(finding, tables.size()));
        return new PageModel()
                .with("number", tables.size())
                .with("id", table.id())
                .with("source", written.place().shown())
                .with("state", Summary.stateOf(table))
                .with("columns", Lists.map(written.columns(), column -> cell(column.header(), column)))
                .with(
                        "rows",
                        Stream.concat(
                                        rows.stream()
                                                .map(row -> row(
                                                                written,
                                                                row.written().name(),
                                                                Lists.map(
                                                                        row.written()
                                                                                .cells(),
                                                                        Cell::text),
                                                                row.findings())
                                                        .with("isMissing", false)),
                                        table.missing().stream()
                                                .map(cells -> row(written, "missing", cells, gaps)
                                                        .with("isMissing", true)))
                                .toList())
                .with("cut", PageModel.cut(rows.size(), written.rows().size(), "row"));
    }

    private PageModel row(WrittenTable table, String name, List<String> cells, List<Integer> about) {
        return new PageModel()
                .with("name", name)
                .with(
                        "tone",
                        about.isEmpty()
                                ? ""
                                : Names.of(findings.get(about.get(0)).severity()))
                .with("findingNumbers", about.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .with(
                        "cells",
                        IntStream.range(0, cells.size())
                                .mapToObj(at ->
                                        cell(cells.get(at), table.columns().get(at)))
                                .toList())
                .with(
                        "links",
                        about.stream()
                                .limit(MOST_LINKS)
                                .map(at -> new PageModel()
                                        .with("finding", at)
                                        .with("check", findings.get(at).check().id()))
                                .toList());
    }

    private static PageModel cell(String text, WrittenTable.Column column) {
        return new PageModel()
                .with("text", Phrases.shortened(text, LONGEST_CELL))
                .with("concludes", column.concludes());
    }
}
