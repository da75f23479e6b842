package dev.commonground.read.csv;

import static java.util.Objects.requireNonNull;

import dev.commonground.read.FactSource;
import dev.commonground.read.StreamText;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads facts from each row of a CSV, whose header names them. An empty cell gives no fact, and empty lines are skipped. */
public final class CsvFacts implements FactSource {
    private static final String SEPARATORS = ",;\t";
    private static final String HINT = "sep=";

    private final Rationed text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> rows;
    private final List<String> header;
    private final int linesBefore;
    private long line;
    private boolean isBroken;

    /** A reader that limits the length of a row. An unclosed quote would otherwise pull the rest of the file into memory. */
    private static final class Rationed extends Reader {
        private final Reader in;
        int left = LONGEST;

        Rationed(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (left < 0) {
                throw new IOException("the row is longer than the limit of " + Phrases.count(LONGEST, "character"));
            }
            int count = in.read(target, offset, length);
            left -= count;
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /**
     * Reads the header.
     *
     * @throws UsageException if there is no header
     */
    public CsvFacts(BufferedReader in) throws IOException {
        String first = firstLine(in);
        boolean hasHint = first.length() == HINT.length() + 1 && first.startsWith(HINT);
        if (hasHint) {
            in.readLine();
        }
        linesBefore = hasHint ? 1 : 0;
        text = new Rationed(in);
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(hasHint ? first.charAt(HINT.length()) : separatorOf(first))
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get()
                .parse(text);
        rows = parser.iterator();
        List<String> names = row();
        if (names == null) {
            throw new UsageException("there is no header row that names the facts");
        }
        header = names;
    }

    /** Peeks at the first line that is not empty. */
    private static String firstLine(BufferedReader in) throws IOException {
        in.mark(LONGEST);
        StringBuilder first = new StringBuilder();
        for (int count = 1; count < LONGEST; count++) {
            int c = in.read();
            boolean isLineEnd = c == '\n' || c == '\r';
            if (c < 0 || (isLineEnd && !first.isEmpty())) {
                break;
            }
            if (!isLineEnd) {
                first.append((char) c);
            }
        }
        in.reset();
        return first.toString();
    }

    private static char separatorOf(String header) {
        String unquoted = header.replaceAll("\"[^\"]*\"", "");
        return (char) SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingLong(separator ->
                        unquoted.chars().filter(c -> c == separator).count()))
                .orElseThrow()
                .intValue();
    }

    /** The names of the columns; empty for one that has none. */
    public List<String> header() {
        return header;
    }

    @Override
    public long line() {
        return line;
    }

    private @Nullable List<String> row() {
        try {
            while (!isBroken) {
                text.left = LONGEST;
                line = linesBefore + parser.getCurrentLineNumber() + 1;
                if (!rows.hasNext()) {
                    return null;
                }
                List<String> cells = rows.next().stream().map(Names::trim).toList();
                if (cells.size() > 1 || !cells.get(0).isEmpty()) {
                    return cells;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            isBroken = true;
            throw new UsageException(
                    "the file cannot be read from here on, so no later row is answered; look at its quotes: "
                            + Phrases.cause(requireNonNull(e.getCause())),
                    e);
        }
    }

    @Override
    public @Nullable Map<String, Object> next() {
        List<String> cells = row();
        if (cells == null) {
            return null;
        }
        Map<String, Object> facts = new LinkedHashMap<>();
        for (int column = 0; column < Math.max(cells.size(), header.size()); column++) {
            String name = column < header.size() ? header.get(column) : "";
            if (column >= cells.size()
                    ? !name.isEmpty()
                    : name.isEmpty() && !cells.get(column).isEmpty()) {
                throw new UsageException("the row has "
                        + (column >= cells.size()
                                ? "no cell for `" + name + "`"
                                : "a cell under no name, in column " + (column + 1)
                                        + "; a cell that holds the separator needs quotes"));
            }
            if (column < cells.size() && !cells.get(column).isEmpty()) {
                facts.put(name, StreamText.whole(cells.get(column)));
            }
        }
        return facts;
    }
}
