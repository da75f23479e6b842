package dev.commonground.read.table;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenRule;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import java.util.List;

/** Checks that the columns which an entry of {@code tables} names exist. */
public final class ColumnNames {
    private static final int MOST_SHOWN = 12;

    private ColumnNames() {}

    public static void check(TableEntry entry, List<String> headers, FileProblems problems) {
        boolean areKnown = true;
        for (WrittenRule.Reference named : entry.mentions()) {
            if (headers.stream().noneMatch(header -> named.names(header) || named.names(entry.attributeOf(header)))) {
                problems.add(unknown(named, "a column", entry, headers));
                areKnown = false;
            }
        }
        for (WrittenRule.Reference named : entry.then()) {
            if (headers.stream()
                    .anyMatch(header ->
                            (named.names(header) || named.names(entry.attributeOf(header))) && entry.ignores(header))) {
                throw problems.refuse(
                        named.place(),
                        "`" + named.text() + "` is under both `then` and `ignore`",
                        "keep one of the two.");
            }
        }
        if (!areKnown) {
            throw new AlreadyReported();
        }
    }

    /** The error for a column, a sheet or a decision that the file does not have. */
    public static Finding unknown(WrittenRule.Reference named, String what, TableEntry entry, List<String> known) {
        return Finding.of(
                        InputChecks.UNKNOWN_NAME,
                        named.place(),
                        "`" + Phrases.shortened(named.text()) + "` is not " + what + " of "
                                + entry.file().text() + Spelling.didYouMean(named.text(), known))
                .fix("write one of: " + Phrases.some(known, MOST_SHOWN, "; ") + ".");
    }
}
