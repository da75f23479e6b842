package dev.commonground.read.table;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.InputFile;
import dev.commonground.read.PolicyReader;
import dev.commonground.read.ReadFile;
import dev.commonground.source.Change;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.TextEdit;
import dev.commonground.source.WrittenTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the readers of tables share. A table is read only if it is asked for, and is never edited. */
public abstract class TableReader implements PolicyReader {
    private final List<String> extensions;

    protected TableReader(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Reads the tables of a file, and adds to {@code used} each other file that it reads. */
    protected abstract List<WrittenTable> tables(InputFile file, FileProblems problems, List<InputFile> used)
            throws IOException;

    /** The artifact that an application must depend on to read such a file. */
    protected abstract String library();

    @Override
    public final boolean canRead(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(lower::endsWith);
    }

    @Override
    public final boolean readsUnasked(String path) {
        return false;
    }

    @Override
    public final ReadFile read(InputFile file) {
        FileProblems problems = new FileProblems(file.source());
        List<InputFile> used = new ArrayList<>();
        List<WrittenTable> tables = List.of();
        try {
            tables = tables(file, problems, used);
        } catch (IOException e) {
            problems.unreadable(e);
        } catch (NoClassDefFoundError e) {
            problems.refuse(
                    problems.at(1, 1),
                    "reading this table needs " + library(),
                    "add that dependency to the application. The plugin and the command line have it.");
        } catch (AlreadyReported reported) {
            // The cause has been added to the problems.
        }
        ParsedFile content = ParsedFile.empty(!problems.isWhole());
        tables.forEach(table -> CellFaults.report(table, problems));
        return new ReadFile(content, problems, tables, used);
    }

    @Override
    public final Function<Change, List<TextEdit>> editor(InputFile file) {
        return change -> List.of();
    }

    /** Refuses a key of the entry that means nothing for this kind of file. */
    protected static void refuseKeys(@Nullable TableEntry entry, FileProblems problems, String kind, String... keys) {
        if (entry != null) {
            for (int i = 0; i < keys.length; i++) {
                boolean isThere = switch (keys[i]) {
                    case "sheet" -> entry.sheet() != null;
                    case "decisions" -> !entry.decisions().isEmpty();
                    case "then" -> !entry.then().isEmpty();
                    default -> entry.order() != null;
                };
                if (isThere) {
                    throw problems.refuse(
                            entry.place(),
                            "`" + keys[i] + "` means nothing for " + kind,
                            "remove it from this entry of `tables`.");
                }
            }
        }
    }
}
