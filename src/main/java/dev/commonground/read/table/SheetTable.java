package dev.commonground.read.table;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.Cell;
import dev.commonground.source.HitPolicy;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a sheet into a table: decides which columns are inputs and outputs, and what the rows are called. */
public final class SheetTable {
    private static final Pattern NUMBERING =
            Pattern.compile("|#|(row|rule|line)( ?(#|no\\.?|nr\\.?|number))?|no\\.?|nr\\.?|№|index|idx|unnamed: 0");
    private static final Pattern COUNT = Pattern.compile("[0-9]{1,9}");
    private static final int FEWEST_ROWS_TO_TELL = 4;

    /** The fewest columns of a table with row numbers: the numbers, one condition and one conclusion. */
    private static final int ONE_CONDITION = 3;

    private final Sheet sheet;
    private final @Nullable TableEntry entry;
    private final FileProblems problems;
    private final Sheet.Line header;
    private final List<Sheet.Line> body;

    private SheetTable(Sheet sheet, int headerAt, @Nullable TableEntry entry, FileProblems problems) {
        this.sheet = sheet;
        this.entry = entry;
        this.problems = problems;
        header = sheet.lines().get(headerAt);
        body = sheet.lines().subList(headerAt + 1, sheet.lines().size());
    }

    public static WrittenTable of(Sheet sheet, @Nullable TableEntry entry, FileProblems problems) {
        int headerAt = HeaderRow.of(sheet, entry);
        if (headerAt < 0) {
            throw problems.refuse(
                    Place.startOf(sheet.source()),
                    "there is no table here",
                    "write a header row that names two columns or more, and a row for each rule below it.");
        }
        SheetTable table = new SheetTable(sheet, headerAt, entry, problems);
        if (headerAt > 0) {
            table.note(
                    table.header.number(),
                    1,
                    "this row is taken as the header, and the "
                            + (headerAt == 1 ? "row above it as a title" : headerAt + " rows above it as titles"));
        }
        return table.build();
    }

    private Place at(int line, int column) {
        return new Place(sheet.source(), line, column);
    }

    private void note(int line, int column, String title) {
        problems.add(
                Finding.of(InputChecks.TABLE_READING, at(line, column), title).needingNoFix());
    }

    private WrittenTable build() {
        List<Integer> kept = keptColumns();
        Integer idColumn = kept.stream()
                .filter(index -> Names.fold(attributeAt(index)).equals("id"))
                .findFirst()
                .orElse(null);
        kept.removeIf(index -> index.equals(idColumn));
        List<WrittenTable.Column> columns = new ArrayList<>();
        for (int index : kept) {
            String name = header.cell(index).text();
            boolean concludes = (entry == null || entry.then().isEmpty())
                    ? index == kept.get(kept.size() - 1)
                    : entry.concludes(name);
            columns.add(new WrittenTable.Column(
                    name, attributeAt(index), concludes, at(header.number(), index + 1), null, List.of()));
        }
        if (columns.stream().noneMatch(WrittenTable.Column::concludes)) {
            throw problems.refuse(
                    at(header.number(), 1),
                    "no column is left to conclude",
                    "take a column out of `ignore`, or add one.");
        }
        ParsedFile.Order order = entry == null ? null : entry.order();
        HitPolicy policy = order == null
                ? HitPolicy.SPECIFIC
                : HitPolicy.valueOf(order.wins().name());
        List<WrittenTable.Row> rows = new ArrayList<>(body.size());
        for (Sheet.Line line : body) {
            int number = rows.size() + 1;
            Cell id = idColumn == null ? null : line.cell(idColumn);
            if (id != null
                    && (id.isBlank() || id.meaning() instanceof Cell.Fault || id.meaning() instanceof Cell.Clock)) {
                problems.refuse(
                        at(line.number(), id.column()),
                        "the row has no id",
                        "give each row an id, or remove the column `id`.");
            }
            rows.add(new WrittenTable.Row(
                    id == null || id.isBlank() ? String.valueOf(number) : id.text(),
                    at(line.number(), 1),
                    policy == HitPolicy.FIRST ? number : policy == HitPolicy.LAST ? body.size() + 1 - number : 1,
                    false,
                    Lists.map(kept, line::cell)));
        }
        noteIdleRows(rows, columns, policy);
        return new WrittenTable(
                entry == null ? sheet.id() : entry.id(),
                at(header.number(), 1),
                sheet.format(),
                policy,
                columns,
                rows,
                entry,
                null);
    }

    /** Notes rows that conclude nothing. Such a row may be a remark or a sum rather than a rule. */
    private void noteIdleRows(List<WrittenTable.Row> rows, List<WrittenTable.Column> columns, HitPolicy policy) {
        List<Integer> idle = rows.stream()
                .filter(row -> !policy.isOrdered()
                        && IntStream.range(0, columns.size())
                                .allMatch(at -> !columns.get(at).concludes()
                                        || row.cells().get(at).isBlank()))
                .map(row -> row.place().line())
                .toList();
        if (!idle.isEmpty()) {
            note(
                    idle.get(0),
                    1,
                    "this row concludes nothing"
                            + (idle.size() > 1 ? ", like " + Phrases.count(idle.size() - 1L, "later one") : ""));
        }
        Sheet.Line last = body.get(body.size() - 1);
        if (Names.fold(last.cell(0).text()).matches("(grand )?totals?:?|sum")) {
            note(last.number(), 1, "this row looks like a sum, but is read as a rule");
        }
    }

    private String attributeAt(int index) {
        return entry == null
                ? header.cell(index).text()
                : entry.attributeOf(header.cell(index).text());
    }

    private List<Integer> keptColumns() {
        if (entry != null) {
            ColumnNames.check(
                    entry,
                    header.cells().stream()
                            .map(Cell::text)
                            .filter(text -> !text.isEmpty())
                            .toList(),
                    problems);
        }
        List<Integer> kept = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int width = Math.max(
                header.cells().size(),
                body.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
        for (int index = 0; index < width; index++) {
            Cell name = header.cell(index);
            if (name.meaning() instanceof Cell.Fault fault) {
                throw problems.refuse(at(name.line(), name.column()), fault.title(), fault.advice());
            }
            if ((kept.isEmpty() && numbersTheRows(index)) || (entry != null && entry.ignores(name.text()))) {
                continue;
            }
            if (name.isEmpty()) {
                refuseFilled(index);
            } else if (seen.add(Names.fold(attributeAt(index)))) {
                kept.add(index);
            } else {
                throw problems.refuse(
                        at(header.number(), index + 1),
                        "two columns are named `" + Phrases.shortened(attributeAt(index)) + "`",
                        "keep one. For both ends of a range, write one cell such as `7..9`.");
            }
        }
        return kept;
    }

    private void refuseFilled(int index) {
        for (Sheet.Line line : body) {
            if (!line.cell(index).isEmpty()) {
                throw problems.refuse(
                        at(line.number(), index + 1),
                        "`" + Phrases.shortened(line.cell(index).text()) + "` stands in column "
                                + Cell.letters(index + 1) + ", which has no name in the header (row " + header.number()
                                + ")",
                        "name the column, or empty it. In a CSV, a cell that holds the separator needs quotes.");
            }
        }
    }

    /**
     * Whether a column only numbers the rows. Its header may say so. If it only counts up, and the other columns tell the rows apart, a
     * note is added.
     */
    private boolean numbersTheRows(int index) {
        String name = header.cell(index).text();
        if (entry != null && !name.isEmpty()) {
            return false;
        }
        Set<Integer> numbers = new HashSet<>();
        boolean countsUp = true;
        for (Sheet.Line line : body) {
            String text = line.cell(index).text();
            if (!COUNT.matcher(text).matches() || !numbers.add(Integer.valueOf(text))) {
                return false;
            }
            countsUp &= Integer.parseInt(text) == numbers.size() - (numbers.contains(0) ? 1 : 0);
        }
        if (NUMBERING.matcher(Names.fold(name)).matches()) {
            if (!countsUp && header.filled() <= ONE_CONDITION) {
                problems.add(
                        Finding.of(
                                        InputChecks.TABLE_READING,
                                        at(header.number(), index + 1),
                                        "the row numbers do not count up one by one, so a row may be missing")
                                .fix(
                                        "see that it is not. With one condition, a value that no row names is not known, unless a policy file declares it."));
            }
            return true;
        }
        int last = IntStream.range(0, header.cells().size())
                .filter(at -> !header.cell(at).isEmpty())
                .max()
                .orElseThrow();
        boolean isIdle = countsUp
                && !Names.fold(name).equals("id")
                && body.size() >= FEWEST_ROWS_TO_TELL
                && body.stream()
                                .map(line -> IntStream.range(index + 1, last)
                                        .mapToObj(at -> line.cell(at).text())
                                        .toList())
                                .distinct()
                                .count()
                        == body.size();
        if (isIdle) {
            problems.add(Finding.of(
                            InputChecks.TABLE_READING,
                            at(header.number(), index + 1),
                            "the column `" + Phrases.shortened(name)
                                    + "` is left out, as it seems only to number the rows")
                    .fix("if it is a condition, name the table under `tables` in a policy file. If not, head it `#`."));
        }
        return isIdle;
    }
}
