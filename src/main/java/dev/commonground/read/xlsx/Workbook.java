package dev.commonground.read.xlsx;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.table.Sheet;
import dev.commonground.source.Cell;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Phrases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of a workbook, with each merged cell in all the places that it covers. */
final class Workbook {
    private static final int MOST_NAMED = 10;

    private final InputFile file;
    private final FileProblems problems;
    private final PackageScan scan;
    private final CellValues values;
    private long filledByMerges;

    private Workbook(InputFile file, FileProblems problems, PackageScan scan, CellValues values) {
        this.file = file;
        this.problems = problems;
        this.scan = scan;
        this.values = values;
    }

    static List<Worksheet> read(InputFile file, FileProblems problems) throws IOException {
        byte[] bytes;
        try (InputStream in = file.content().open()) {
            bytes = in.readNBytes((int) ReadLimits.TABLE.bytes() + 1);
        }
        if (bytes.length > ReadLimits.TABLE.bytes()) {
            throw ReadLimits.tooLarge((ReadLimits.TABLE.bytes() >> 20) + " MB", problems);
        } else if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
            throw problems.refuse(
                    problems.at(1, 1),
                    "this is not an .xlsx workbook: it may be an older .xls, a CSV, or locked with a password",
                    "save it as an Excel workbook (.xlsx), with no password.");
        }
        try {
            PackageScan scan = new PackageScan(bytes, problems);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(scan.hasStyles(), true))) {
                Workbook reader = new Workbook(file, problems, scan, new CellValues(book.isDate1904()));
                List<Worksheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                    sheets.add(reader.sheet(sheet, book.getSheets().count() == 1));
                }
                return sheets;
            }
        } catch (AlreadyReported reported) {
            throw reported;
        } catch (IOException | RuntimeException e) {
            throw problems.refuse(
                    problems.at(1, 1),
                    "the workbook cannot be read: " + Phrases.cause(e),
                    "open it in Excel or LibreOffice, and save it again as an Excel workbook (.xlsx), not as Strict Open XML.");
        }
    }

    private Worksheet sheet(org.dhatim.fastexcel.reader.Sheet sheet, boolean isOnly) throws IOException {
        String name = Cell.oneLine(sheet.getName());
        SourceFile source =
                file.source().table(name, file.entry(), (line, column) -> name + "!" + Cell.letters(column) + line);
        TreeMap<Integer, List<Cell>> rows = new TreeMap<>();
        List<Integer> hidden = new ArrayList<>();
        try (Stream<Row> stored = sheet.openStream()) {
            stored.forEach(row -> {
                for (org.dhatim.fastexcel.reader.Cell cell : row) {
                    Cell value = cell == null ? null : values.of(cell);
                    if (value != null && !value.isEmpty()) {
                        if (row.isHidden() && !rows.containsKey(value.line())) {
                            hidden.add(value.line());
                        }
                        put(rows, value);
                    }
                }
            });
        }
        PackageScan.Layout layout = scan.layoutOf(sheet.getId());
        int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
        Set<Integer> banners = spread(layout.merged(), rows, width);
        List<Finding> notes = new ArrayList<>();
        if (!hidden.isEmpty()) {
            notes.add(hidden(new Place(source, hidden.get(0), 1), "row", hidden));
        }
        List<Integer> columns = layout.hiddenColumns().stream()
                .filter(column -> column <= width)
                .boxed()
                .toList();
        if (!columns.isEmpty()) {
            notes.add(hidden(new Place(source, 1, columns.get(0)), "column", Lists.map(columns, Cell::letters)));
        }
        List<Sheet.Line> lines = rows.entrySet().stream()
                .map(row -> new Sheet.Line(row.getKey(), row.getValue(), banners.contains(row.getKey())))
                .toList();
        return new Worksheet(
                name,
                sheet.getVisibility() != SheetVisibility.VISIBLE,
                new Sheet(isOnly ? file.source().stem() : name, source, WrittenTable.Format.SHEET, lines),
                notes);
    }

    private static Finding hidden(Place place, String what, List<?> which) {
        return Finding.of(
                        InputChecks.TABLE_READING,
                        place,
                        "hidden " + what + "s are read like any others: " + Phrases.some(which, MOST_NAMED, ", "))
                .fix("show them, or delete them if they should not count.");
    }

    private static void put(Map<Integer, List<Cell>> rows, Cell cell) {
        List<Cell> row = rows.computeIfAbsent(cell.line(), unused -> new ArrayList<>());
        while (row.size() < cell.column()) {
            row.add(new Cell("", cell.line(), row.size() + 1, null));
        }
        row.set(cell.column() - 1, cell);
    }

    /** Copies each merged cell into the cells that it covers, and returns the rows in which one spans columns. No row or column is added for it. */
    private Set<Integer> spread(List<PackageScan.Block> blocks, NavigableMap<Integer, List<Cell>> rows, int width) {
        Set<Integer> banners = new HashSet<>();
        for (PackageScan.Block block : blocks) {
            List<Cell> top = rows.getOrDefault(block.top(), List.of());
            Cell shown = block.left() <= top.size() ? top.get(block.left() - 1) : new Cell("", 0, 0, null);
            for (int line : rows.subMap(block.top(), true, Math.max(block.top(), block.bottom()), true)
                    .keySet()) {
                ReadLimits.checkArea(
                        filledByMerges += Math.max(1, Math.min(block.right(), width) - block.left() + 1), 0, problems);
                for (int column = block.left(); column <= Math.min(block.right(), width); column++) {
                    put(rows, new Cell(shown.text(), line, column, shown.meaning()));
                }
                if (block.right() > block.left() && !shown.isEmpty()) {
                    banners.add(line);
                }
            }
        }
        return banners;
    }
}
