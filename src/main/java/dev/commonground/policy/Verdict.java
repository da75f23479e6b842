package dev.commonground.policy;

/** What a run proved about the merged policy. */
public enum Verdict {
    CONSISTENT("no situation leads to contradictory conclusions"),
    OVERLAPS("in some situations the merged rules contradict each other"),
    UNDECIDED("some questions were too hard to answer within the solver's budget"),
    REFUSED("the rules cannot be merged until the errors are fixed");

    private final String meaning;

    Verdict(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}
