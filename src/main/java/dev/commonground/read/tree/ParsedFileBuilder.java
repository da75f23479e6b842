package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Declaration;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What has been read of one file so far. */
public final class ParsedFileBuilder {
    final FileProblems problems;
    final List<Declaration> declarations = new ArrayList<>();
    final List<Terms> groups = new ArrayList<>();
    final List<ParsedFile.Document> documents = new ArrayList<>();
    final Set<String> refusedNames = new HashSet<>();
    boolean mayHideDeclarations;
    boolean mayHideRules;

    public ParsedFileBuilder(FileProblems problems) {
        this.problems = problems;
    }

    /** Sets the descriptions of attributes, by name. A merged policy keeps them apart from the declarations. */
    public void describe(Map<String, String> descriptions) {
        declarations.replaceAll(
                plain -> plain.with(plain.values(), descriptions.getOrDefault(plain.name(), plain.description())));
    }

    public ParsedFile build() {
        return new ParsedFile(
                declarations,
                groups,
                documents,
                new ParsedFile.Losses(Set.copyOf(refusedNames), mayHideDeclarations, mayHideRules));
    }
}
