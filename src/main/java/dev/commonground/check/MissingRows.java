package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.several;
import static java.util.Objects.requireNonNull;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Completeness;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Table;
import dev.commonground.source.Declaration;
import dev.commonground.source.WrittenTable;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Words the situations that a table leaves without an answer. */
final class MissingRows {
    private MissingRows() {}

    /** The outputs of a table that lack a value in the same regions are one finding. */
    static void report(Analysis analysis, CheckType check, Findings findings) {
        Completeness completeness = analysis.completeness();
        Map<List<Object>, List<Completeness.Unanswered>> alike = new LinkedHashMap<>();
        for (Completeness.Unanswered open : completeness.unanswered()) {
            Table table = completeness.tableOf(open.attribute());
            if (table != null) {
                alike.computeIfAbsent(List.of(table.id(), Set.copyOf(open.regions())), unused -> new ArrayList<>())
                        .add(open);
            }
        }
        for (List<Completeness.Unanswered> group : alike.values()) {
            Finding finding =
                    missing(requireNonNull(completeness.tableOf(group.get(0).attribute())), group, check);
            Finding graded = finding.severity() == Severity.ERROR
                    ? findings.gradedAsRequired(finding)
                    : findings.graded(finding);
            findings.addNoAnswer(
                    analysis,
                    GroupCauses.leavingNoValue(analysis, group.get(0).facts()).addTo(graded),
                    group.stream().flatMap(open -> open.ways().stream()).toList());
        }
    }

    private static Finding missing(Table table, List<Completeness.Unanswered> group, CheckType check) {
        Completeness.Unanswered open = group.get(0);
        List<Attribute> outputs = Lists.map(group, Completeness.Unanswered::attribute);
        boolean isRequired = outputs.stream().anyMatch(Completeness::isRequired);
        Finding.Builder finding = Finding.of(
                        check,
                        table.written().place(),
                        table.written().hidesOutputs()
                                ? say("in some situations no row of {} matches", table.id())
                                : say(
                                        "in some situations the table {} gives {} no value{}",
                                        table.id(),
                                        several(outputs),
                                        isRequired ? ", although one is required" : ""))
                .situation(open.facts().asFacts());
        open.regions()
                .forEach(region -> finding.detail(
                        region.isEmpty()
                                ? say("There is never an answer.")
                                : say("There is no answer {}", new Message.When(region.written()))));
        if (!open.isWhole()) {
            finding.detail("There may be further cases.");
        }
        return finding.fix(fix(table, open))
                .about(open.attribute().name())
                .withSeverity(
                        isRequired ? Severity.ERROR : table.hitPolicy().collects() ? Severity.NOTE : Severity.WARNING);
    }

    private static Fix fix(Table table, Completeness.Unanswered open) {
        List<Conjunction> unmatched =
                open.regions().stream().filter(table::lacks).toList();
        List<String> rows = unmatched.stream()
                .map(table::cellsFor)
                .filter(Objects::nonNull)
                .map(cells -> String.join(" | ", cells))
                .toList();
        Message elsewhere = say("where a row does match, fill its empty cell, or decide what it tests.");
        Fix fix = rows.isEmpty()
                ? Fix.of(elsewhere)
                : Fix.of(
                                say(
                                        "add {} below, with the value that should hold there.",
                                        rows.size() == 1 ? "the row" : "the rows"),
                                Stream.concat(
                                                Stream.of(String.join(
                                                        " | ",
                                                        Lists.map(
                                                                table.written().columns(),
                                                                WrittenTable.Column::header))),
                                                rows.stream())
                                        .toArray(String[]::new))
                        .and(
                                rows.size() < open.regions().size()
                                        ? List.of(say("Otherwise, {}", elsewhere))
                                        : List.of());
        return fix.and(open.facts().asList().stream()
                .filter(fact -> table.written().format() != WrittenTable.Format.DMN && liesBetweenIntegers(fact))
                .map(fact -> say(
                        "If `{}` is always a whole number, declare it in a policy file with `type: integer`.",
                        fact.attribute()))
                .toList());
    }

    private static boolean liesBetweenIntegers(Condition fact) {
        Declaration declaration = fact.attribute().declaration();
        return declaration.type() == Types.NUMBER
                && declaration.place().source().part() != null
                && fact.asFact().valueText().contains(".");
    }

    static Finding nothingConcluded(Table table, CheckType check, Completeness completeness) {
        List<Attribute> empty = table.outputs().stream()
                .filter(output -> !completeness.isDecision(output))
                .toList();
        return Finding.of(
                        check,
                        table.written().place(),
                        say("no row of the table {} gives {} a value", table.id(), several(empty)))
                .fix("fill in its cells. If another column concludes, name that with `then` in an entry of `tables`.")
                .withSeverity(Severity.WARNING);
    }
}
