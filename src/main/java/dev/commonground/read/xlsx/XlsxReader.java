package dev.commonground.read.xlsx;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.InputFile;
import dev.commonground.read.table.ColumnNames;
import dev.commonground.read.table.HeaderRow;
import dev.commonground.read.table.SheetTable;
import dev.commonground.read.table.TableReader;
import dev.commonground.source.Place;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenRule;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tables in Excel workbooks. */
public final class XlsxReader extends TableReader {
    public XlsxReader() {
        super(".xlsx");
    }

    @Override
    protected String library() {
        return "org.dhatim:fastexcel-reader";
    }

    @Override
    protected List<WrittenTable> tables(InputFile file, FileProblems problems, List<InputFile> used)
            throws IOException {
        TableEntry entry = file.entry();
        refuseKeys(entry, problems, "a workbook", "decisions");
        List<Worksheet> sheets = Workbook.read(file, problems);
        List<WrittenTable> tables = new ArrayList<>();
        List<Worksheet> wanted = entry != null && entry.sheet() != null
                ? named(sheets, entry, problems)
                : withTables(sheets, entry, problems);
        for (Worksheet chosen : wanted) {
            chosen.notes().forEach(problems::add);
            FileProblems.attempt(() -> tables.add(SheetTable.of(chosen.sheet(), entry, problems)));
        }
        return tables;
    }

    private static List<Worksheet> named(List<Worksheet> sheets, TableEntry entry, FileProblems problems) {
        WrittenRule.Reference name = requireNonNull(entry.sheet());
        List<Worksheet> named = sheets.stream()
                .filter(sheet -> name.names(sheet.name()))
                .limit(1)
                .toList();
        if (named.isEmpty()) {
            problems.add(ColumnNames.unknown(name, "a sheet", entry, Lists.map(sheets, Worksheet::name)));
        }
        return named;
    }

    private static List<Worksheet> withTables(
            List<Worksheet> sheets, @Nullable TableEntry entry, FileProblems problems) {
        List<Worksheet> chosen = new ArrayList<>();
        for (Worksheet sheet : sheets) {
            if (!sheet.isHidden() && HeaderRow.of(sheet.sheet(), entry) >= 0) {
                chosen.add(sheet);
            } else if (!sheet.sheet().lines().isEmpty()) {
                problems.add(Finding.of(
                                InputChecks.TABLE_READING,
                                Place.startOf(sheet.sheet().source()),
                                "the sheet `" + sheet.name() + "` is left out: "
                                        + (sheet.isHidden()
                                                ? "it is hidden"
                                                : "it has no header of two columns with a row below"))
                        .fix("if it holds rules, name it with `sheet` in an entry of `tables`."));
            }
        }
        if (chosen.isEmpty()) {
            throw problems.refuse(
                    problems.at(1, 1),
                    "no visible sheet holds a table",
                    "write a header row that names two columns or more, and a row for each rule below it.");
        } else if (entry != null && chosen.size() > 1) {
            throw problems.refuse(
                    entry.place(),
                    entry.file().text() + " has tables in several sheets: "
                            + Phrases.names(Lists.map(chosen, Worksheet::name)),
                    "name one with `sheet`, and write an entry for each other.");
        }
        return chosen;
    }
}
