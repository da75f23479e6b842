package dev.commonground.source;

/** How a rule is written, so that advice can fit it. A key counts even if it is empty. */
public record RuleLayout(boolean isInBraces, boolean hasWhen, boolean hasYieldsTo, boolean hasAccept) {
    /** For a rule of a merged policy, which nobody edits. */
    public static final RuleLayout NONE = new RuleLayout(false, false, false, false);
}
