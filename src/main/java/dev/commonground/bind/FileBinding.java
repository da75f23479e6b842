package dev.commonground.bind;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadFile;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.WrittenTable;
import java.util.List;

/** A file while its names are looked up: what it says, and what this binding has found wrong with it so far. */
public record FileBinding(ParsedFile content, FileProblems problems, List<WrittenTable> tables) {
    public FileBinding(ParsedFile content, FileProblems problems) {
        this(content, problems, List.of());
    }

    static FileBinding of(ReadFile file) {
        return new FileBinding(file.content(), file.copyOfProblems(), file.tables());
    }
}
