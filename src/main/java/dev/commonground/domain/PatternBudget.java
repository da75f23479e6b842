package dev.commonground.domain;

import dev.commonground.value.BadValue;

/** Stops the work on patterns that combine in too many ways. It counts steps and not time, so the limit is the same on every machine. */
public final class PatternBudget {
    /** The limit on the combinations of one attribute's patterns that some text matches. */
    public static final int MOST_CELLS = 2_000_000;

    private static final long MOST_WORDS = 16_000_000;
    private static final long MOST_STEPS = 1_000_000_000;

    private long words;
    private long steps;
    private int cells;

    PatternBudget() {}

    /** Counts memory, in words of four bytes. */
    void keep(int count) {
        words += count;
        check();
    }

    void step(int count) {
        steps += count;
        check();
    }

    void addCell() {
        cells++;
        check();
    }

    private void check() {
        if (words > MOST_WORDS || steps > MOST_STEPS || cells > MOST_CELLS) {
            throw new BadValue(
                    "combine in more ways than the limit allows",
                    "begin patterns with their folder, such as `src/test/**` for `**/test/**`: each that can match anywhere within a text doubles the cases. Or give such parts an attribute of their own.");
        }
    }
}
