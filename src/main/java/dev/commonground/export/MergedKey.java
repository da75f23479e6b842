package dev.commonground.export;

/** The keys of a merged policy, other than those that users chose. */
enum MergedKey {
    FORMAT("format"),
    STRATEGY("strategy"),
    ATTRIBUTES("attributes"),
    DESCRIPTIONS("descriptions"),
    EXCLUSIVE("exclusive"),
    RULES("rules"),
    DROPPED("dropped"),
    END("end"),
    ID("id"),
    TEAM("team"),
    DESCRIPTION("description"),
    WHEN("when"),
    EXCEPT("except"),
    UNLESS("unless"),
    BY("by"),
    THEN("then"),
    FINAL("final"),
    TABLE("table"),
    LIST("list"),
    RANK("rank"),
    YIELDS_TO("yieldsTo"),
    SHARED_WITH("sharedWith"),
    SOURCE("source"),
    REASON("reason");

    final String text;

    MergedKey(String text) {
        this.text = text;
    }
}
