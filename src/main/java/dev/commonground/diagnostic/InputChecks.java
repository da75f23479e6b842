package dev.commonground.diagnostic;

import dev.commonground.diagnostic.CheckType.Leeway;
import java.util.List;

/** The checks that are made while files are found, read and bound, and so have no class of their own. */
public final class InputChecks {
    public static final CheckType INVALID = new CheckType(
            "invalid",
            Severity.ERROR,
            Leeway.NONE,
            "A file is not a policy, or could be read in two ways.",
            "Correct the file at the place shown, or add it to `excludes` if it is not a policy.");
    public static final CheckType UNKNOWN_NAME = new CheckType(
            "unknown-name",
            Severity.ERROR,
            Leeway.NONE,
            "An attribute, value, rule or team is not declared.",
            "Correct the spelling or, if the name is new, declare it under `attributes`.");
    public static final CheckType UNREAD = new CheckType(
            "unread",
            Severity.NOTE,
            Leeway.SEVERITY,
            "A file or dependency looks like policy and was not read, or there are no rules.",
            "Rename, move or declare it so that it is read, or add it to `excludes`.");
    public static final CheckType AMBIGUOUS = new CheckType(
            "ambiguous",
            Severity.NOTE,
            Leeway.SEVERITY,
            "A value may be meant as a type, or a line of a description as a key.",
            "Name the type or list the values in brackets; align the key, or reword the description.");
    public static final CheckType PLAIN_TEXT = new CheckType(
            "plain-text",
            Severity.NOTE,
            Leeway.SEVERITY,
            "A condition on a text looks like a comparison, a network or a pattern of another tool, and matches only those very characters.",
            "Write what was meant with `*`, lists and `not`; or, if it is meant as it stands, put it under `asTyped`.");

    public static final CheckType ENCODING = new CheckType(
            "encoding",
            Severity.NOTE,
            Leeway.SEVERITY,
            "A file is not UTF-8, and was read as Windows-1252.",
            "Save the file as UTF-8.");

    public static final CheckType TABLE_READING = new CheckType(
            "table-reading",
            Severity.NOTE,
            Leeway.SEVERITY,
            "A part of a table is hidden, is left out, may mean something else, is taken as an input, or can be checked but not merged.",
            "Nothing, if that is as intended.");

    public static final List<CheckType> ALL =
            List.of(INVALID, UNKNOWN_NAME, UNREAD, AMBIGUOUS, PLAIN_TEXT, ENCODING, TABLE_READING);

    private InputChecks() {}
}
