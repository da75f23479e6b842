package dev.commonground.read;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenTable;
import java.util.List;

/**
 * What a file says, and what is wrong with its form. It is immutable, so it can be bound any number of times.
 *
 * @param tables those that are not yet rules
 * @param used the other files that were read for it
 */
public record ReadFile(
        SourceFile source,
        ParsedFile content,
        List<Finding> findings,
        List<WrittenTable> tables,
        List<InputFile> used) {
    public ReadFile {
        findings = List.copyOf(findings);
        tables = List.copyOf(tables);
        used = List.copyOf(used);
    }

    public ReadFile(ParsedFile content, FileProblems problems, List<WrittenTable> tables, List<InputFile> used) {
        this(problems.source(), content, problems.all(), tables, used);
    }

    public ReadFile(ParsedFile content, FileProblems problems) {
        this(content, problems, List.of(), List.of());
    }

    /** A new collector that starts with this file's findings, for a later step to add to. */
    public FileProblems copyOfProblems() {
        FileProblems problems = new FileProblems(source);
        findings.forEach(problems::add);
        return problems;
    }
}
