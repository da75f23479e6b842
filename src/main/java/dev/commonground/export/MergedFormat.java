package dev.commonground.export;

import dev.commonground.policy.MergedRules;

/** The versions of a merged policy's format. */
public enum MergedFormat {
    /** It lists every value that a condition allows. */
    ONE(1, "\n"),
    /** Its last byte closes a bracket, so that no shorter part of it is a whole document. */
    TWO(2, "");

    private final int version;
    private final String ending;

    MergedFormat(int version, String ending) {
        this.ending = ending;
        this.version = version;
    }

    /** The earliest that can say what the policy says, however large that makes it. */
    public static MergedFormat of(MergedRules merged) {
        return merged.isPlain() ? ONE : TWO;
    }

    int version() {
        return version;
    }

    /** What follows the last bracket or value. */
    String ending() {
        return ending;
    }
}
