package dev.commonground.check;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;

/** Reports one kind of finding. It has no state, and knows no other check. */
abstract class Check {
    /** When a check can run, in order. */
    enum Stage {
        /** Runs whether or not the rules could be merged. */
        ANY_MERGE,
        MERGED_POLICY,
        /** Runs last, as it looks at which findings of the other checks were accepted or baselined. */
        AFTER_THE_OTHERS
    }

    private final CheckType type;
    private final Stage stage;

    Check(CheckType type, Stage stage) {
        this.type = type;
        this.stage = stage;
    }

    final CheckType type() {
        return type;
    }

    final Stage stage() {
        return stage;
    }

    abstract void run(Analysis analysis, Findings findings);

    /** Whether the check can find an error that cannot be switched off. It then runs even if its severity is {@code off}. */
    boolean canRefuse() {
        return false;
    }
}
