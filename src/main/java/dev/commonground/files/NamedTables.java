package dev.commonground.files;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadFile;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TableEntry;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that the entries of a policy file's {@code tables} name. */
record NamedTables(InputFile file, ReadFile read, FileProblems problems, Readers readers) {
    NamedTables(InputFile file, ReadFile read, Readers readers) {
        this(file, read, read.copyOfProblems(), readers);
    }

    /** Returns the policy file with those files added to the ones that it uses. */
    ReadFile found() {
        List<TableEntry> entries = new ArrayList<>();
        for (ParsedFile.Document document : read.content().documents()) {
            entries.addAll(document.tables());
        }
        List<InputFile> tables = new ArrayList<>();
        for (TableEntry entry : entries) {
            FileProblems.attempt(() -> tables.add(open(entry)));
        }
        ParsedFile content = read.content();
        if (tables.size() < entries.size()) {
            content = new ParsedFile(
                    content.declarations(),
                    content.groups(),
                    content.documents(),
                    new ParsedFile.Losses(content.losses().refusedNames(), true, true));
        }
        return new ReadFile(content, problems, List.of(), tables);
    }

    private InputFile open(TableEntry entry) {
        String name = "`" + Phrases.shortened(entry.file().text()) + "`";
        String path = Folder.resolve(file.source().path(), entry.file().text());
        if (path == null) {
            throw problems.refuse(
                    entry.file().place(),
                    name + " is outside the policy directory, and nothing outside it is read",
                    "copy the table into it, and write its path relative to this file.");
        } else if (!readers.isTable(path)) {
            throw problems.refuse(
                    entry.file().place(),
                    name + " is not a .csv, .tsv, .xlsx or .dmn file",
                    "save the table as one of those.");
        }
        try {
            return file.folder().open(path).namedBy(entry);
        } catch (IOException e) {
            List<String> beside = file.folder().list(Folder.of(path)).stream()
                    .map(other -> other.substring(Folder.of(other).length()))
                    .filter(readers::isTable)
                    .toList();
            String wanted = path.substring(Folder.of(path).length());
            throw problems.refuse(
                    entry.file().place(),
                    name + " cannot be read: " + Phrases.cause(e)
                            + (beside.contains(wanted) ? "" : Spelling.didYouMean(wanted, beside)),
                    "put the table into the policy directory, and write its path relative to this file.");
        }
    }
}
