package dev.commonground.read.dmn;

import dev.commonground.source.HitPolicy;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
                        Objects.requireNonNullElse(outputs.get(0).type(), Types.NUMBER)
                                .wider(),
                        policy == HitPolicy.MIN);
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

    private static Comparator<Integer> byValue(Clause output, ValueType type, boolean lowestFirst) {
        Comparator<String> rising = (one, other) -> type.order().compareTexts(one, other);
        return Comparator.comparing(output::valueAt, Comparator.nullsLast(lowestFirst ? rising : rising.reversed()));
    }
}
