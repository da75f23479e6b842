package dev.commonground.read.csv;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.InputFile;
import dev.commonground.read.table.SheetTable;
import dev.commonground.read.table.TableReader;
import dev.commonground.source.WrittenTable;
import java.io.IOException;
import java.util.List;

/** Tables in CSV and TSV files. */
public final class CsvReader extends TableReader {
    public CsvReader() {
        super(".csv", ".tsv");
    }

    @Override
    protected String library() {
        return "org.apache.commons:commons-csv";
    }

    @Override
    protected List<WrittenTable> tables(InputFile file, FileProblems problems, List<InputFile> used)
            throws IOException {
        refuseKeys(file.entry(), problems, "a CSV", "sheet", "decisions");
        return List.of(SheetTable.of(new CsvSheet(file, problems).read(), file.entry(), problems));
    }
}
