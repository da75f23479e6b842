package dev.commonground.read.csv;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.CharsetDetector;
import dev.commonground.read.FactSource;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.table.HeaderRow;
import dev.commonground.read.table.Sheet;
import dev.commonground.source.Cell;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the rows of a CSV, with the separator that gives most rows the same number of cells. In a place, the column is the number of the cell. */
final class CsvSheet {
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*+(?:\\r\\n?|\\n)");
    private static final int ROWS_SAMPLED = 100;

    private final InputFile file;
    private final FileProblems problems;
    private final String text;
    private final int linesBefore;
    private final char separator;

    CsvSheet(InputFile file, FileProblems problems) throws IOException {
        this.file = file;
        this.problems = problems;
        String whole = decoded(file, problems);
        Matcher hint = HINT.matcher(whole);
        linesBefore = hint.lookingAt() ? 1 : 0;
        text = whole.substring(linesBefore == 0 ? 0 : hint.end());
        refuseLongLines();
        separator = linesBefore == 0 || hint.group(1).equals("\"")
                ? likeliestSeparator()
                : hint.group(1).charAt(0);
    }

    private static String decoded(InputFile file, FileProblems problems) throws IOException {
        try (InputStream in = file.content().open()) {
            byte[] start = in.readNBytes(4);
            if (Arrays.equals(start, new byte[] {'P', 'K', 3, 4})
                    || Arrays.equals(start, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0})) {
                throw problems.refuse(
                        problems.at(1, 1),
                        "this is a workbook or an archive, whatever its name says",
                        "save it as CSV, or as .xlsx under that extension.");
            }
        }
        Charset charset = CharsetDetector.detect(file, ReadLimits.TABLE, problems);
        try (InputStream in = file.content().open()) {
            String text = new String(in.readAllBytes(), charset);
            // DOS ends a file with Ctrl-Z.
            return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
        }
    }

    /** The parser holds a row whole, so one of millions of cells must be refused before it sees that. */
    private void refuseLongLines() {
        int length = 0;
        boolean isQuoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            isQuoted ^= c == '"' && (isQuoted || at == 0 || ",;\t|\r\n \"".indexOf(text.charAt(at - 1)) >= 0);
            length = !isQuoted && (c == '\n' || c == '\r') ? 0 : length + 1;
            if (length > FactSource.LONGEST) {
                throw problems.refuse(
                        problems.at(
                                linesBefore
                                        + (int) text.substring(0, at - length + 2)
                                                .lines()
                                                .count(),
                                1),
                        "the row is longer than the limit of " + Phrases.count(FactSource.LONGEST, "character"),
                        "look for a quote that is not closed.");
            }
        }
    }

    private CSVParser parser(char delimiter) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get()
                .parse(new StringReader(text));
    }

    private char likeliestSeparator() throws IOException {
        String candidates = Names.fold(file.source().path()).endsWith(".tsv") ? "\t,;|" : ",;\t|";
        char best = candidates.charAt(0);
        long bestScore = 0;
        for (int at = 0; at < candidates.length(); at++) {
            char candidate = candidates.charAt(at);
            Map<Integer, Integer> rowsByWidth = new HashMap<>();
            try (CSVParser parser = parser(candidate)) {
                parser.stream()
                        .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                        .limit(ROWS_SAMPLED)
                        .forEach(row -> rowsByWidth.merge(row.size(), 1, Integer::sum));
            } catch (UncheckedIOException wrongQuotes) {
                // Judge this separator by the rows that were read before the error.
            }
            rowsByWidth.remove(1);
            long score = rowsByWidth.entrySet().stream()
                    .mapToLong(width -> ((long) width.getValue() << Integer.SIZE) + width.getKey())
                    .max()
                    .orElse(0);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    Sheet read() throws IOException {
        long[] area = new long[2];
        forEachRow((line, cells) -> {
            area[1] = Math.max(area[1], filledWidth(cells));
            ReadLimits.checkArea(++area[0] * area[1], (int) area[1], problems);
        });
        List<Sheet.Line> lines = new ArrayList<>();
        Map<String, String> shared = new HashMap<>();
        Map<Integer, Integer> widths = new HashMap<>();
        forEachRow((line, row) -> {
            widths.put(line, row.size());
            List<Cell> cells = new ArrayList<>(row.size());
            row.subList(0, filledWidth(row))
                    .forEach(typed -> cells.add(
                            new Cell(shared.computeIfAbsent(typed, Cell::fromSheet), line, cells.size() + 1, null)));
            lines.add(new Sheet.Line(line, cells, false));
        });
        Sheet sheet = new Sheet(
                file.source().stem(),
                file.source().table("", file.entry(), (line, column) -> ""),
                separator == ';' ? WrittenTable.Format.SEMICOLONS : WrittenTable.Format.SHEET,
                lines);
        refuseShortRows(sheet, widths);
        return sheet;
    }

    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && Names.trim(cells.get(width - 1)).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Gives the rows that are not empty, each with its line. */
    private void forEachRow(BiConsumer<Integer, List<String>> visitor) throws IOException {
        int line = linesBefore + 1;
        try (CSVParser parser = parser(separator)) {
            for (Iterator<CSVRecord> rows = parser.iterator();
                    rows.hasNext();
                    line = linesBefore + (int) parser.getCurrentLineNumber() + 1) {
                List<String> cells = Arrays.asList(rows.next().values());
                if (filledWidth(cells) > 0) {
                    visitor.accept(line, cells);
                }
            }
        } catch (UncheckedIOException e) {
            throw problems.refuse(
                    problems.at(line, 1),
                    "a quote in this row is not closed, or is followed by more text",
                    "put the whole cell in quotes, and double each quote within it.");
        }
    }

    /** A row that lost a cell would have its others under the wrong names. */
    private void refuseShortRows(Sheet sheet, Map<Integer, Integer> widths) {
        int headerAt = HeaderRow.of(sheet, file.entry());
        if (headerAt >= 0) {
            for (int at = headerAt + 1; at < sheet.lines().size(); at++) {
                Sheet.Line header = sheet.lines().get(headerAt);
                int line = sheet.lines().get(at).number();
                int width = requireNonNull(widths.get(line));
                if (width < header.cells().size()) {
                    throw problems.refuse(
                            problems.at(line, width),
                            "the row has " + Phrases.count(width, "cell") + ", and the header (line " + header.number()
                                    + ") has " + header.cells().size(),
                            "give it a cell for each column, with `-` for any value. If it is no rule, remove it.");
                }
            }
        }
    }
}
