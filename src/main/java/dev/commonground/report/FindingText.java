package dev.commonground.report;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.text.Invisibles;
import java.util.ArrayList;
import java.util.List;

/** A finding as lines of plain text, in which nothing that a user wrote can break a line or move a cursor. */
public final class FindingText {
    private static final int MOST_ROWS = 21;
    private static final int MOST_ROWS_OF_A_NOTE = 6;

    private static final String INDENT = "    ";

    private static final String FIX = "Fix: ";

    private FindingText() {}

    /** Such as {@code a.yaml:3:5: conflict: ...}. */
    public static String headline(Finding finding) {
        return Invisibles.escape(finding.place().full() + ": " + finding.check().id() + ": " + spotAndTitle(finding));
    }

    /** The title and the body, for formats that carry the place and the check apart. */
    public static String message(Finding finding) {
        return Invisibles.escape(spotAndTitle(finding)) + body(finding);
    }

    public static String whole(Finding finding) {
        return headline(finding) + body(finding);
    }

    private static String spotAndTitle(Finding finding) {
        String spot = finding.place().spot();
        return spot.isEmpty() ? title(finding) : spot + ": " + title(finding);
    }

    private static String body(Finding finding) {
        int most = finding.severity() == Severity.NOTE ? MOST_ROWS_OF_A_NOTE : MOST_ROWS;
        List<String> lines = new ArrayList<>(RuleTable.of(finding.rules(), most));
        if (!finding.chain().isEmpty()) {
            lines.add("By way of:");
            RuleTable.of(finding.chain(), most).forEach(row -> lines.add("  " + row));
        }
        for (Message detail : finding.details()) {
            lines.add(Wording.of(detail));
        }
        Fix fix = finding.fix();
        if (fix != null) {
            for (int i = 0; i < fix.advice().size(); i++) {
                lines.add((i == 0 ? FIX : " ".repeat(FIX.length()))
                        + Wording.of(fix.advice().get(i)));
            }
            fix.paste().forEach(line -> lines.add(" ".repeat(FIX.length()) + INDENT + line));
        }
        StringBuilder body = new StringBuilder();
        for (String line : lines) {
            body.append('\n').append(INDENT).append(Invisibles.escape(line));
        }
        return body.toString();
    }

    public static String title(Finding finding) {
        return Wording.of(finding.title());
    }
}
