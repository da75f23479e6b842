package dev.commonground.check;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;

/** Reports one kind of finding. It has no state, and knows no other check. */
public interface Check {
    /** When a check can run, in order. */
    enum Stage {
        /** Whether or not the rules could be merged. */
        ANY_MERGE,
        MERGED_POLICY,
        /** It looks at what became of the findings of the others. */
        AFTER_THE_OTHERS
    }

    CheckType type();

    default Stage stage() {
        return Stage.MERGED_POLICY;
    }

    void run(Analysis analysis, Findings findings);

    /** Whether it can find an error that switching it off does not silence, and so runs even then. */
    default boolean canRefuse() {
        return false;
    }
}
