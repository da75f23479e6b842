package dev.commonground.read;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.WrittenTable;
import java.util.List;

/**
 * What a file says, and what has been found wrong with it so far.
 *
 * @param tables those that are not yet rules
 * @param used the other files that were read for it
 */
public record ReadFile(ParsedFile content, FileProblems problems, List<WrittenTable> tables, List<InputFile> used) {
    public ReadFile(ParsedFile content, FileProblems problems) {
        this(content, problems, List.of(), List.of());
    }
}
