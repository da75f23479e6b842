package dev.commonground.logic.search;

import dev.commonground.policy.Conjunction;

/** The result of a search for a situation; the situation is empty unless one was found. */
public record SearchAnswer(Status status, Witness witness) {
    static final SearchAnswer NONE = of(Status.NONE);
    static final SearchAnswer UNDECIDED = of(Status.UNDECIDED);

    /** How a search ended. */
    public enum Status {
        FOUND,
        NONE,
        UNDECIDED
    }

    /** For a search that found nothing. */
    static SearchAnswer of(Status status) {
        return new SearchAnswer(status, new Witness(Conjunction.ALWAYS));
    }

    static SearchAnswer found(Conjunction situation) {
        return new SearchAnswer(Status.FOUND, new Witness(situation));
    }

    public Conjunction situation() {
        return witness.facts();
    }

    public boolean isFound() {
        return status == Status.FOUND;
    }

    public boolean isUndecided() {
        return status == Status.UNDECIDED;
    }
}
