package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.check.TableResult;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.policy.Table;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.WrittenTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table as it was written, with the results of its checks.
 *
 * @param result null if the rules were refused
 * @param missing the cells of rows that could be added
 */
public record TableView(
        String id, WrittenTable written, @Nullable TableResult result, List<List<String>> missing) {

    /** A row, and the positions among some findings of those that are about it. */
    public record Row(WrittenTable.Row written, List<Integer> findings) {}

    /** In the order in which they were read. */
    public static List<TableView> all(CheckResult result) {
        List<Table> tables = result.policy().tables();
        return Lists.view(tables.size(), at -> {
            Table table = tables.get(at);
            TableResult found =
                    result.tables().isEmpty() ? null : result.tables().get(at);
            return new TableView(
                    table.id(),
                    table.written(),
                    found,
                    found == null
                            ? List.of()
                            : found.missing().stream()
                                    .filter(table::lacks)
                                    .map(table::cellsFor)
                                    .filter(Objects::nonNull)
                                    .toList());
        });
    }

    public static boolean anyCannotBeMerged(CheckResult result) {
        return result.policy().tables().stream()
                .anyMatch(table -> table.written().obstacle() != null);
    }

    /** The number of rows, not counting DMN's default outputs. */
    public int size() {
        return (int) written.rows().stream().filter(row -> !row.isDefault()).count();
    }

    /** Up to a number of rows, in table order. Rows with a finding are chosen first. */
    public List<Row> rows(List<Finding> findings, int most) {
        TreeMap<Place, Integer> starts = new TreeMap<>();
        for (int at = 0; at < written.rows().size(); at++) {
            starts.put(written.rows().get(at).place(), at);
        }
        TreeMap<Integer, List<Integer>> shown = new TreeMap<>();
        for (int at = 0; at < findings.size(); at++) {
            int finding = at;
            Stream.concat(
                            Stream.of(findings.get(at).place()),
                            findings.get(at).related(most).stream().map(QuotedRule::place))
                    .filter(place -> place.source().equals(written.source()))
                    .map(starts::floorEntry)
                    .filter(Objects::nonNull)
                    .map(Map.Entry::getValue)
                    .distinct()
                    .filter(row -> shown.size() < most || shown.containsKey(row))
                    .forEach(row -> shown.computeIfAbsent(row, unused -> new ArrayList<>())
                            .add(finding));
        }
        for (int at = 0; at < written.rows().size() && shown.size() < most; at++) {
            shown.putIfAbsent(at, List.of());
        }
        return shown.entrySet().stream()
                .map(row -> new Row(written.rows().get(row.getKey()), row.getValue()))
                .toList();
    }
}
