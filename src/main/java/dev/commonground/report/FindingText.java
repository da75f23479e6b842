package dev.commonground.report;

import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Severity;
import dev.commonground.policy.Snippets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A finding as lines of plain text, in which nothing that a user wrote can break a line or move a cursor. */
public final class FindingText {
    private static final int MOST_ROWS = 21;
    private static final int MOST_ROWS_OF_A_NOTE = 6;
    private static final int WIDEST_COLUMN = 60;
    private static final String INDENT = "    ";

    private FindingText() {}

    /** Such as {@code a.yaml:3:5: conflict: ...}. */
    public static String headline(Finding finding) {
        return Snippets.escapeInvisible(
                finding.place().full() + ": " + finding.check().id() + ": " + finding.title());
    }

    /** The title and the body, for formats that carry the place and the check apart. */
    public static String message(Finding finding) {
        return Snippets.escapeInvisible(finding.title()) + "\n" + body(finding);
    }

    public static String whole(Finding finding) {
        return headline(finding) + "\n" + body(finding);
    }

    private static String body(Finding finding) {
        int most = finding.severity() == Severity.NOTE ? MOST_ROWS_OF_A_NOTE : MOST_ROWS;
        List<String> lines = new ArrayList<>(table(finding.rules(), most));
        if (!finding.chain().isEmpty()) {
            lines.add("By way of:");
            table(finding.chain(), most).forEach(row -> lines.add("  " + row));
        }
        lines.addAll(finding.details());
        lines.add("Fix: " + finding.fix().advice());
        finding.fix().paste().forEach(line -> lines.add(INDENT + line));
        StringJoiner body = new StringJoiner("\n");
        lines.forEach(line -> body.add(INDENT + Snippets.escapeInvisible(line)));
        return body.toString();
    }

    /** One aligned row for each of the first rules, and the count of the rest. */
    static List<String> table(List<Rule> rules, int most) {
        List<String[]> rows = new ArrayList<>();
        int[] widths = new int[3];
        for (Rule rule : rules.subList(0, Math.min(most, rules.size()))) {
            String[] row = {
                rule.id(),
                Phrases.when(rule.when()),
                "then " + rule.then(),
                rule.place().brief() + (rule.isFinal() ? " (final)" : "")
            };
            rows.add(row);
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, row[column].length()));
            }
        }
        List<String> lines = new ArrayList<>();
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row[column]).append(" ".repeat(Math.max(0, widths[column] - row[column].length()) + 3));
            }
            lines.add(line.append(row[3]).toString());
        }
        if (rules.size() > most) {
            lines.add("and " + Phrases.count(rules.size() - most, "more rule"));
        }
        return lines;
    }
}
