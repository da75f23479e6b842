package dev.commonground.read.dmn;

import dev.commonground.source.HitPolicy;
import dev.commonground.source.Quantities;
import dev.commonground.source.Type;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The order in which the rows of a table win, by its hit policy. */
final class Ranks {
    private Ranks() {}

    /** From 1. Rows that neither beats share a rank. */
    static int[] of(HitPolicy policy, List<Clause> outputs, int rows) {
        Comparator<Integer> order = switch (policy) {
            case FIRST -> Comparator.naturalOrder();
            case PRIORITY ->
                outputs.stream()
                        .filter(Clause::hasPriorities)
                        .map(output -> Comparator.<Integer>comparingInt(output::priorityOf))
                        .reduce(Comparator::thenComparing)
                        .orElseThrow();
            case MIN, MAX ->
                byValue(
                        outputs.get(0),
                        policy == HitPolicy.MIN ? Comparator.naturalOrder() : Comparator.reverseOrder());
            default -> Comparator.comparingInt(row -> 0);
        };
        List<Integer> sorted = IntStream.range(0, rows).boxed().sorted(order).toList();
        int[] ranks = new int[rows];
        for (int at = 0; at < rows; at++) {
            ranks[sorted.get(at)] = at > 0 && order.compare(sorted.get(at - 1), sorted.get(at)) == 0
                    ? ranks[sorted.get(at - 1)]
                    : at + 1;
        }
        return ranks;
    }

    private static Comparator<Integer> byValue(Clause output, Comparator<BigDecimal> order) {
        Type type = output.type() == Type.DATE ? Type.DATE : Type.NUMBER;
        Map<Integer, BigDecimal> values = new HashMap<>();
        for (int row = 0; row < output.cells.size(); row++) {
            String value = output.valueAt(row);
            if (value != null) {
                values.put(row, Quantities.parse(type, value));
            }
        }
        return Comparator.comparing(values::get, Comparator.nullsLast(order));
    }
}
