package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Wording;
import dev.commonground.source.Place;

/** Receives the documents of a file that gates are to judge, one at a time. */
public interface DocumentSink {
    /** Takes a document, and whether it is a row of a CSV. */
    void document(TreeNode root, boolean isRow);

    /** One document, or the rest of the file, cannot be read. */
    void unreadable(Place place, String cause, String advice);

    /** Passes on the first of a file's problems, which explains any others, and forgets them all. Says whether there was one. */
    default boolean takeProblems(FileProblems problems) {
        if (problems.count() == 0) {
            return false;
        }
        Finding first = problems.all().get(0);
        Fix fix = first.fix();
        // The readers' advice about `excludes` is for files among the policies.
        String advice = fix == null
                ? ""
                : Wording.of(fix.advice().get(0)).replaceFirst("(, or add|\\. If)[^.]*`excludes`[^.]*\\.$", ".");
        unreadable(first.place(), Wording.title(first), advice);
        problems.keepFirst(0);
        return true;
    }
}
