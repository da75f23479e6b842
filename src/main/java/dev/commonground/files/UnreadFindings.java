package dev.commonground.files;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.read.InputFile;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says why something that looks like policy was not read. */
public final class UnreadFindings {
    private static final String NOT_READ = "`{}` was not read: {}";
    private static final Pattern NEARLY_YAML =
            Pattern.compile("(?is).*\\.(ya?ml[^a-z/][^/]*|yam|yal|ymal|yaml[a-z]|ymll)");
    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(dmn|csv|tsv|xlsx?|ods)");
    private static final Pattern BUNDLE = Pattern.compile("(?is).*policies\\.zip");

    private UnreadFindings() {}

    /** The finding for a file that is not read because of its extension; null if nobody would expect it to be read. */
    static @Nullable Finding forName(InputFile file) {
        SourceFile source = file.source();
        String path = source.path();
        if (TABLE.matcher(path).matches()) {
            return new Readers().isTable(path)
                    ? of(
                            source,
                            "a table is read only if it is asked for",
                            "name it under `tables` in a policy file, or match it with `includes`")
                    : of(
                            source,
                            "tables are read from .csv, .tsv, .xlsx and .dmn files",
                            "save it as one of those, and name it under `tables` in a policy file");
        } else if (BUNDLE.matcher(path).matches()) {
            return of(source, "a bundle is read only as a dependency, or from `bundles`", "name it there");
        } else if (!NEARLY_YAML.matcher(path).matches() && !ContentSniffer.isPolicy(file)) {
            return null;
        }
        return new Readers().canRead(path)
                ? of(source, "JSON is read only if `includes` matches it", "give it the extension .yaml")
                : of(source, "its name does not end in .yaml or .yml", "rename it");
    }

    static Finding hidden(SourceFile source) {
        return of(source, "its name, or that of a folder above it, begins with a dot", "take the dot off");
    }

    static Finding inOutputFolder(SourceFile source) {
        return of(source, "it lies in a folder for build output", "move it, or rename the folder");
    }

    static Finding outsideIncludes(SourceFile source) {
        return of(source, "`includes` misses it only by its extension or its folder", "widen `includes`");
    }

    static Finding brokenLink(SourceFile source) {
        return of(source, "it is a link that leads nowhere", "fetch what it links to, or correct it");
    }

    static Finding emptyFolder(SourceFile source) {
        return of(source, "the folder is empty, as a Git submodule is until it is fetched", "fetch or remove it");
    }

    static Finding output(SourceFile source) {
        return of(source, "it is the output of an earlier run", "move it out of the policy directory");
    }

    static Finding unmatched(String pattern, SourceFile settings) {
        return Finding.of(
                        InputChecks.UNREAD,
                        Place.startOf(settings),
                        "the pattern `" + Phrases.shortened(pattern) + "` of `includes` matches no policy file")
                .fix("correct the pattern, which is relative to the policy directory, or remove it.");
    }

    static Finding testScoped(String artifact, SourceFile settings) {
        return Finding.of(
                        InputChecks.UNREAD,
                        Place.startOf(settings),
                        "the rules of " + artifact
                                + " were not read: its scope is `test`, and this project publishes a merged policy")
                .fix(
                        "remove the `<scope>`, which publishes its rules. To try them unpublished, depend on them in a module that only runs `check`.")
                .withSeverity(Severity.WARNING);
    }

    static Finding noRules(SourceFile source, Severity severity) {
        return Finding.of(
                        InputChecks.UNREAD,
                        Place.startOf(source),
                        "there are no rules in any file, so nothing was checked")
                .fix("add rules under `rules:`, or see whether they are commented out or lie in another folder.")
                .withSeverity(severity);
    }

    private static Finding of(SourceFile source, String cause, String way) {
        Finding.Builder finding =
                Finding.of(InputChecks.UNREAD, Place.startOf(source), Message.of(NOT_READ, source.path(), cause));
        return source.isInArtifact()
                ? finding.fix("ask the owners of " + source.artifact() + " to " + way
                                + ", and to bundle their files again.")
                        .withSeverity(Severity.WARNING)
                : finding.fix(way + ". If it is not meant to be read, add `" + source.path() + "` to `excludes`.");
    }

    /** Why the file of one of these findings was not read; null if the finding is about a setting. */
    public static @Nullable String causeOf(Finding finding) {
        return finding.title().template().equals(NOT_READ)
                ? finding.title().parts().get(1).toString()
                : null;
    }
}
