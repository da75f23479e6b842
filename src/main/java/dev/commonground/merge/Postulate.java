package dev.commonground.merge;

/** What the paper asks of a common ground, each with what its failure says about a rule. */
public enum Postulate {
    P1("still contradicts, or follows from, other merged rules"),
    P2("is not the same before and after the merge, although nothing needed narrowing"),
    P3("is overturned: the merged rules conclude the opposite from its conditions"),
    P4("is in the merged policy, but follows from no team's rule"),
    P5("is lost: no part of it is in the merged policy"),
    P6("has a condition that it does not need in order to agree with the other rules");

    private final String failure;

    Postulate(String failure) {
        this.failure = failure;
    }

    public String failure() {
        return failure;
    }
}
