package dev.commonground.report;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.text.Invisibles;

/** A finding as lines of plain text, in which nothing that a user wrote can break a line or move a cursor. */
public final class FindingText {
    private static final int MOST_ROWS = 21;
    private static final int MOST_ROWS_OF_A_NOTE = 6;

    private static final String INDENT = "    ";

    private static final String FIX = "Fix: ";
    private static final String BELOW_FIX = " ".repeat(FIX.length());

    private FindingText() {}

    /** The title and the body, for formats that carry the place and the check apart. */
    public static String message(Finding finding) {
        return Invisibles.escape(Wording.cellAndTitle(finding)) + body(finding);
    }

    public static String whole(Finding finding) {
        return Wording.headline(finding) + body(finding);
    }

    private static String body(Finding finding) {
        int most = finding.severity() == Severity.NOTE ? MOST_ROWS_OF_A_NOTE : MOST_ROWS;
        StringBuilder body = new StringBuilder();
        for (String row : RuleTable.of(finding.rules(), most)) {
            line(body).append(row);
        }
        if (!finding.chain().isEmpty()) {
            line(body).append("By way of:");
            for (String row : RuleTable.of(finding.chain(), most)) {
                line(body).append("  ").append(row);
            }
        }
        for (Message detail : finding.details()) {
            line(body).append(Invisibles.escape(Wording.of(detail)));
        }
        Fix fix = finding.fix();
        if (fix != null) {
            for (int i = 0; i < fix.advice().size(); i++) {
                line(body)
                        .append(i == 0 ? FIX : BELOW_FIX)
                        .append(Invisibles.escape(Wording.of(fix.advice().get(i))));
            }
            for (String pasted : fix.paste()) {
                line(body).append(BELOW_FIX).append(INDENT).append(Invisibles.escape(pasted));
            }
        }
        return body.toString();
    }

    private static StringBuilder line(StringBuilder body) {
        return body.append('\n').append(INDENT);
    }
}
