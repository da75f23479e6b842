package dev.commonground.check;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Completeness;
import dev.commonground.analysis.TableRows;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The overlaps and gaps of one table, whether or not they are reported as findings.
 *
 * @param overlapping how many rows share some values of the columns with another, whether or not the hit policy allows that
 * @param missing conditions under which some output has no value
 */
public record TableResult(Table table, int overlapping, Gaps gaps, List<Conjunction> missing) {
    /** Whether some situation leaves an output of the table without a value. */
    public enum Gaps {
        NONE,
        SOME,
        /** They were not looked for, or the solver gave up. */
        UNKNOWN
    }

    static List<TableResult> all(Analysis analysis, boolean withGaps) {
        return analysis.tableRows().stream()
                .map(rows -> withGaps
                        ? of(rows, analysis.completeness())
                        : new TableResult(rows.table(), rows.overlapping(), Gaps.UNKNOWN, List.of()))
                .toList();
    }

    private static TableResult of(TableRows rows, Completeness completeness) {
        Table table = rows.table();
        List<Conjunction> missing = table.outputs().stream()
                .map(completeness::unanswered)
                .filter(Objects::nonNull)
                .map(Completeness.Unanswered::regions)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        boolean isKnown = table.outputs().stream()
                .allMatch(output -> completeness.tableOf(output) != null
                        && completeness.isDecision(output)
                        && !completeness.unproved().contains(output));
        return new TableResult(
                table,
                rows.overlapping(),
                !missing.isEmpty() ? Gaps.SOME : isKnown ? Gaps.NONE : Gaps.UNKNOWN,
                missing);
    }
}
