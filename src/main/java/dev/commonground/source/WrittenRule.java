package dev.commonground.source;

import java.util.List;

/** A rule as it was typed. Its id lacks the team, and is empty if it could not be read. */
public record WrittenRule(
        String id,
        String description,
        Place place,
        RuleLayout layout,
        Terms when,
        List<Terms> unless,
        Terms then,
        boolean isFinal,
        List<Reference> yields,
        List<Acceptance> accepts) {
    /** An entry of {@code yieldsTo}, or of the {@code with} of an acceptance. */
    public record Reference(String text, Place place) {}

    /** An entry of {@code accept}. */
    public record Acceptance(String check, String reason, List<Reference> with, Place place) {}
}
