package dev.commonground.logic.search;

import dev.commonground.policy.Conjunction;

/** The result of a search for a situation; the situation is empty unless one was found. */
public record SearchAnswer(Status status, Conjunction situation) {
    /** How a search ended. */
    public enum Status {
        FOUND,
        NONE,
        UNDECIDED
    }

    /** For a search that found nothing. */
    static SearchAnswer of(Status status) {
        return new SearchAnswer(status, Conjunction.ALWAYS);
    }

    public boolean isFound() {
        return status == Status.FOUND;
    }

    public boolean isUndecided() {
        return status == Status.UNDECIDED;
    }
}
