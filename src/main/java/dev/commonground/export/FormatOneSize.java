package dev.commonground.export;

import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;

/** How large format 1 may grow, and a way to see that it would grow larger without writing it. */
public final class FormatOneSize {
    public static final long MOST_BYTES = 64L << 20;

    private static final int BARE_RULE =
            "\n    {'id': '', 'team': '', 'when': {}, 'then': {'a': 'b'}, 'source': ':1'}".length();
    private static final int BARE_ENTRY = "{'when': {}, 'by': 'a/b'}".length();
    private static final int SHORTEST_CONDITION = "'a': 'b'".length();

    private FormatOneSize() {}

    /** A number of bytes that the JSON of a plain policy is certain to reach. The count stops once it is too large. */
    public static long atLeast(MergedRules merged) {
        long bytes = 0;
        for (int i = 0; i < merged.rules().size() && bytes <= MOST_BYTES; i++) {
            bytes += atLeast(merged.rules().get(i));
        }
        return bytes;
    }

    private static long atLeast(Rule rule) {
        return BARE_RULE
                + rule.id().length()
                + rule.header().team().length()
                + rule.place().source().label().length()
                + (long) SHORTEST_CONDITION * rule.when().size()
                + (long) BARE_ENTRY * rule.unless().size();
    }
}
