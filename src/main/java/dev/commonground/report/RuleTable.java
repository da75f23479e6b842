package dev.commonground.report;

import dev.commonground.diagnostic.Wording;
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
    private static final Piece EMPTY = new Piece("");

    private RuleTable() {}

    /** One line of a cell, and the room that it takes in a terminal. */
    private record Piece(String text, int width) {
        Piece(String text) {
            this(text, widthOf(text));
        }
    }

    /** The first rules, and the count of the rest. Invisible characters are escaped. */
    static List<String> of(List<QuotedRule> rules, int most) {
        int shown = Math.min(most, rules.size());
        Piece[][][] rows = new Piece[shown][][];
        int[] widths = new int[4];
        for (int at = 0; at < shown; at++) {
            rows[at] = cellsOf(rules.get(at));
            widen(widths, rows[at]);
        }
        List<String> lines = new ArrayList<>();
        for (Piece[][] row : rows) {
            add(row, widths, lines);
        }
        if (rules.size() > most) {
            lines.add("and " + Phrases.count(rules.size() - most, "more rule"));
        }
        return lines;
    }

    private static Piece[][] cellsOf(QuotedRule rule) {
        String place = Invisibles.escape(rule.place().shown());
        return new Piece[][] {
            wrap(rule.id()),
            wrap(Wording.when(rule.when())),
            wrap("then " + rule.then()),
            {new Piece(rule.isFinal() ? place + " (final)" : place)}
        };
    }

    private static void widen(int[] widths, Piece[][] row) {
        for (int column = 0; column < widths.length; column++) {
            for (Piece piece : row[column]) {
                widths[column] = Math.max(widths[column], piece.width());
            }
        }
    }

    private static void add(Piece[][] row, int[] widths, List<String> lines) {
        int height = 0;
        for (Piece[] cell : row) {
            height = Math.max(height, cell.length);
        }
        for (int at = 0; at < height; at++) {
            StringBuilder line = new StringBuilder(2 * WIDEST_COLUMN);
            int padding = 0;
            for (int column = 0; column < widths.length; column++) {
                Piece piece = at < row[column].length ? row[column][at] : EMPTY;
                if (!piece.text().isEmpty()) {
                    line.append(" ".repeat(padding)).append(piece.text());
                    padding = 0;
                }
                padding += widths[column] - piece.width() + GAP;
            }
            lines.add(line.toString().stripTrailing());
        }
    }

    /** Breaks before an {@code and} if it can, else at a space, else anywhere. */
    private static Piece[] wrap(String cell) {
        String rest = Invisibles.escape(cell);
        if (rest.length() <= WIDEST_COLUMN) {
            return new Piece[] {new Piece(rest)};
        }
        List<Piece> pieces = new ArrayList<>();
        boolean hasPairs = rest.codePointCount(0, rest.length()) < rest.length();
        while (rest.codePointCount(0, rest.length()) > WIDEST_COLUMN) {
            int limit = hasPairs ? rest.offsetByCodePoints(0, WIDEST_COLUMN) : WIDEST_COLUMN;
            int and = rest.lastIndexOf(" and ", limit);
            int space = rest.lastIndexOf(' ', limit);
            int end = and > CONTINUED.length() ? and : space > "when".length() + CONTINUED.length() ? space : limit;
            pieces.add(new Piece(rest.substring(0, end)));
            rest = CONTINUED + rest.substring(end).stripLeading();
        }
        pieces.add(new Piece(rest));
        return pieces.toArray(new Piece[0]);
    }

    /** The width of a text in a terminal. A Chinese, Japanese or Korean character takes two cells. So does an emoji, which is two Java chars. */
    private static int widthOf(String text) {
        int width = text.length();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            width += (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60) ? 1 : 0;
        }
        return width;
    }
}
