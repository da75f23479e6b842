package dev.commonground.policy;

import java.util.List;

/**
 * The way out of a finding.
 *
 * @param paste lines of YAML that the advice refers to
 * @param changes what the advice comes to, where nothing is left to choose or fill in; else empty
 */
public record Fix(String advice, List<String> paste, List<Change> changes) {
    public static Fix of(String advice, String... paste) {
        return new Fix(advice, List.of(paste), List.of());
    }

    public Fix making(List<Change> made) {
        return new Fix(advice, paste, made);
    }

    /** The same fix, with a sentence before its advice. */
    public Fix after(String words) {
        return new Fix(words + advice, paste, changes);
    }
}
