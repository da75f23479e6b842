package dev.commonground.check;

import dev.commonground.analysis.Analysis;

/** What a run proved about the merged policy. No severity and no {@code accept} changes it. */
public enum Verdict {
    CONSISTENT,
    OVERLAPS,
    UNDECIDED,
    REFUSED;

    static Verdict of(Analysis analysis) {
        if (analysis.merge().isRefused()) {
            return REFUSED;
        }
        if (!analysis.overlaps().groups().isEmpty()) {
            return OVERLAPS;
        }
        return analysis.openQuestions().isEmpty() ? CONSISTENT : UNDECIDED;
    }
}
