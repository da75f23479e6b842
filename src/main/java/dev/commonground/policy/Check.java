package dev.commonground.policy;

/** The list of checks. */
public enum Check {
    INVALID(
            Severity.ERROR,
            "A file is not a policy, or could be read in two ways.",
            "Correct the file at the place shown, or add it to `excludes` if it is not a policy."),
    UNKNOWN_NAME(
            Severity.ERROR,
            "An attribute, value, rule or team is not declared.",
            "Correct the spelling, or declare the name under `attributes`."),
    CYCLE(
            Severity.ERROR,
            "Rules depend on their own conclusions.",
            "Remove one of the rules, or the condition that closes the circle."),
    CONFLICT(
            Severity.ERROR,
            "Rules disagree in a way that no exception can settle.",
            "Make one rule more specific, remove one, or let its owner give way with `yieldsTo`."),
    EXAMPLE_FAILED(
            Severity.ERROR,
            "The merged policy does not give an outcome that a team relies on.",
            "Settle it with the owner of the rule that decided otherwise, or update the example."),
    OVERLAP(
            Severity.WARNING,
            "In some situation two rules, or a rule and a fact, contradict each other.",
            "Let one rule give way with `yieldsTo`, or add a condition that keeps them apart."),
    GAP(
            Severity.WARNING,
            "In some situation a narrowed rule stands back and nothing decides in its place.",
            "Add a rule, often a default, that decides what the narrowed rule is waiting for."),
    REDUNDANT(
            Severity.WARNING,
            "Other rules already reach a rule's conclusion wherever it applies.",
            "Remove the rule, or keep it with `accept`."),
    NEVER_APPLIES(
            Severity.WARNING,
            "A rule fires in no situation.",
            "Correct its conditions, add a rule that concludes what it needs, or remove it."),
    UNUSED_YIELD(Severity.WARNING, "An entry of `yieldsTo` changes nothing.", "Remove the entry."),
    UNUSED_ACCEPT(Severity.WARNING, "An entry of `accept` silences nothing.", "Remove the entry."),
    POSTULATE(
            Severity.WARNING,
            "The result of `classic` lacks a property that a fair merge should have.",
            "Rewrite the rule, accept the finding, or use the strategy `complete`."),
    UNDECIDED(
            Severity.WARNING,
            "The solver used up its budget on a question.",
            "Raise `solverBudget`, or simplify the rules named."),
    NARROWED(
            Severity.NOTE,
            "A rule stands back for a more specific rule, or for one it yields to.",
            "Nothing, if the exception is intended. Mark the rule `final` to forbid exceptions."),
    AMBIGUOUS(
            Severity.NOTE,
            "A declaration looks like a type, and is read as a list of one value.",
            "List the attribute's values in brackets."),

    UNREAD(
            Severity.NOTE,
            "A file or dependency looks like policy and was not read, or there are no rules.",
            "Rename, move or declare it so that it is read, or add it to `excludes`."),
    ENCODING(Severity.NOTE, "A file is not UTF-8, and was read as Windows-1252.", "Save the file as UTF-8.");

    private final Severity defaultSeverity;
    private final String summary;
    private final String advice;

    Check(Severity defaultSeverity, String summary, String advice) {
        this.defaultSeverity = defaultSeverity;
        this.summary = summary;
        this.advice = advice;
    }

    public String id() {
        return Names.of(this);
    }

    public Severity defaultSeverity() {
        return defaultSeverity;
    }

    /** Whether this check is an error whatever the configuration says. */
    public boolean isFixed() {
        return this == INVALID || this == UNKNOWN_NAME || this == CYCLE || this == CONFLICT;
    }

    /** Whether a rule's owner may silence this check with {@code accept}. */
    public boolean isAcceptable() {
        return defaultSeverity != Severity.ERROR && this != UNUSED_ACCEPT && !isAboutFiles();
    }

    /** Whether this check is about what was read, and not about a rule. */
    public boolean isAboutFiles() {
        return this == ENCODING || this == AMBIGUOUS || this == UNREAD;
    }

    public String summary() {
        return summary;
    }

    public String advice() {
        return advice;
    }
}
