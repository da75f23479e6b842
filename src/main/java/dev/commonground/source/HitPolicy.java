package dev.commonground.source;

/** What a table does where several of its rows match. */
public enum HitPolicy {
    /** Its rows are rules like any others, of which the more specific wins. */
    SPECIFIC,
    /** {@code wins: none}. */
    NONE,
    FIRST,
    LAST,
    UNIQUE,
    ANY,
    PRIORITY,
    COLLECT,
    MIN,
    MAX,
    SUM,
    COUNT,
    RULE_ORDER,
    OUTPUT_ORDER;

    /** Whether the ranks of its rows decide between them. */
    public boolean isRanked() {
        return isOrdered() || this == NONE || this == UNIQUE || this == ANY;
    }

    /** Whether one row can hide another. */
    public boolean isOrdered() {
        return this == FIRST || this == LAST || this == PRIORITY || this == MIN || this == MAX;
    }

    /** Whether it is a form of DMN's COLLECT, under which it is no fault if no row matches. */
    public boolean collects() {
        return this == COLLECT || this == MIN || this == MAX || this == SUM || this == COUNT;
    }

    /** Its name in messages. */
    public String words() {
        return switch (this) {
            case SPECIFIC -> "the more specific row wins";
            case NONE -> "wins: none";
            case MIN, MAX, SUM, COUNT -> "COLLECT " + name();
            default -> name().replace('_', ' ');
        };
    }
}
