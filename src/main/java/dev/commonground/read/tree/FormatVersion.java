package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.ParsedFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.stream.IntStream;

/** The key {@code format}. */
public final class FormatVersion {
    private FormatVersion() {}

    /** Says whether this release can read the document. If its format is newer, that error replaces all others, which it explains. */
    public static boolean isReadable(TreeNode root, int newest, FileProblems problems, int problemsBefore) {
        if (root.isMap()) {
            for (int entry = 0; entry < root.entries(); entry++) {
                TreeNode value = root.value(entry);
                String version = Names.trim(value.text());
                if (!Names.fold(root.key(entry).text()).equals("format")
                        || IntStream.rangeClosed(1, newest)
                                .mapToObj(String::valueOf)
                                .anyMatch(version::equals)) {
                    continue;
                }
                if (version.matches("[1-9][0-9]*")) {
                    problems.keepFirst(problemsBefore);
                    problems.refuse(
                            value,
                            "`format` " + Phrases.shortened(version)
                                    + " is newer than this release of Common Ground, which reads format " + newest,
                            "upgrade Common Ground.");
                    return false;
                }
                problems.refuse(
                        value,
                        "`format` is the version of the file format, not " + value.describe(),
                        "write `format: " + ParsedFile.FORMAT + "`.");
            }
        }
        return true;
    }
}
