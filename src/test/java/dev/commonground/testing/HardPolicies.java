package dev.commonground.testing;

import java.util.List;
import java.util.stream.IntStream;

/** Policies about which a solver cannot answer without dead ends. */
public final class HardPolicies {
    private static final int HOLES = 5;

    private HardPolicies() {}

    /** {@code crowded} holds if two pigeons share a hole, which they must. */
    public static String pigeons() {
        List<String> holes =
                IntStream.range(0, HOLES).mapToObj(hole -> "h" + hole).toList();
        StringBuilder attributes = new StringBuilder("attributes:\n  crowded: boolean\n");
        StringBuilder rules = new StringBuilder("rules:\n");
        for (int one = 0; one <= HOLES; one++) {
            attributes.append("  p" + one + ": " + holes + "\n");
            for (int other = 0; other < one; other++) {
                for (String hole : holes) {
                    rules.append("  - {id: r" + one + other + hole + ", when: {p" + one + ": " + hole + ", p" + other
                            + ": " + hole + "}, then: crowded}\n");
                }
            }
        }
        return attributes.append(rules).toString();
    }
}
