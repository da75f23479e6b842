package dev.commonground.report;

import dev.commonground.source.QuotedRule;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Rules as rows of plain text in aligned columns. A long cell goes on in further lines. */
final class RuleTable {
    private static final int WIDEST_COLUMN = 60;
    private static final int GAP = 3;
    private static final String CONTINUED = "  ";

    private RuleTable() {}

    /** The first rules, and the count of the rest. */
    static List<String> of(List<QuotedRule> rules, int most) {
        List<List<List<String>>> rows = new ArrayList<>();
        int[] widths = new int[4];
        for (QuotedRule rule : rules.subList(0, Math.min(most, rules.size()))) {
            List<List<String>> row = List.of(
                    wrap(rule.id()),
                    wrap(Wording.when(rule.when())),
                    wrap("then " + rule.then()),
                    List.of(rule.place().shown() + (rule.isFinal() ? " (final)" : "")));
            rows.add(row);
            for (int column = 0; column < widths.length; column++) {
                for (String line : row.get(column)) {
                    widths[column] = Math.max(widths[column], widthOf(line));
                }
            }
        }
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> add(row, widths, lines));
        if (rules.size() > most) {
            lines.add("and " + Phrases.count(rules.size() - most, "more rule"));
        }
        return lines;
    }

    private static void add(List<List<String>> row, int[] widths, List<String> lines) {
        int height = 0;
        for (List<String> cell : row) {
            height = Math.max(height, cell.size());
        }
        for (int at = 0; at < height; at++) {
            StringBuilder line = new StringBuilder();
            int padding = 0;
            for (int column = 0; column < widths.length; column++) {
                String cell = at < row.get(column).size() ? row.get(column).get(at) : "";
                if (!cell.isEmpty()) {
                    line.append(" ".repeat(padding)).append(cell);
                    padding = 0;
                }
                padding += widths[column] - widthOf(cell) + GAP;
            }
            lines.add(line.toString().stripTrailing());
        }
    }

    /** Breaks before an {@code and} if it can, else at a space, else anywhere. */
    private static List<String> wrap(String cell) {
        List<String> lines = new ArrayList<>(1);
        String rest = Invisibles.escape(cell);
        while (rest.codePointCount(0, rest.length()) > WIDEST_COLUMN) {
            int limit = rest.offsetByCodePoints(0, WIDEST_COLUMN);
            int and = rest.lastIndexOf(" and ", limit);
            int space = rest.lastIndexOf(' ', limit);
            int end = and > CONTINUED.length() ? and : space > "when".length() + CONTINUED.length() ? space : limit;
            lines.add(rest.substring(0, end));
            rest = CONTINUED + rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    /** A terminal gives two cells to a Chinese, Japanese or Korean character. So it does to an emoji, which is two chars. */
    private static int widthOf(String text) {
        int width = text.length();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            width += (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60) ? 1 : 0;
        }
        return width;
    }
}
