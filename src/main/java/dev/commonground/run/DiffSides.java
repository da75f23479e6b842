package dev.commonground.run;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.diff.DiffSide;
import dev.commonground.files.FileProvider;
import dev.commonground.files.PolicySources;
import dev.commonground.files.UnreadFindings;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.Log;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads and merges the sides of a diff, and keeps track of what was not read. */
final class DiffSides {
    private final PolicySources later;
    private final RunOptions options;
    private final Log log;
    private final Set<String> remarks = new LinkedHashSet<>();

    DiffSides(PolicySources later, RunOptions options, Log log) {
        this.later = later;
        this.options = options;
        this.log = log;
    }

    /** Loads a side, given what an error message is to call it. */
    DiffSide load(PolicySources sources, FileProvider files, String which, List<DiffSide.Unread> alsoUnread) {
        CheckResult result;
        try {
            if (files.isMergedPolicy()) {
                remarks.add(
                        "Guarantees, required, input and decidedBy are not compared: a merged policy does not hold them.");
                return DiffSide.of(MergedFiles.load(new InputFile(
                        SourceFile.named(files.root().path()),
                        files.root().file().content())));
            }
            Goals goals = new Goals(sources, files, log);
            if (!Files.exists(sources.directory()) && !sources.equals(later)) {
                throw goals.nothingFound();
            }
            result = goals.mergeOnly(options);
        } catch (UsageException e) {
            throw new UsageException(which + " cannot be read: " + e.getMessage(), e);
        }
        // A proof covers only what was read, so an unread file is shown even if its finding is only a note.
        List<Finding> shown = result.findings().stream()
                .filter(finding ->
                        finding.severity() != Severity.NOTE || finding.check().equals(InputChecks.UNREAD))
                .toList();
        ConsoleReport.write(shown, false, result::fails, log);
        MergedRules merged = result.merged();
        if (merged == null || !result.passed()) {
            throw new UsageException(which + " does not merge: it has "
                    + Phrases.count(result.totals().errors(), "error") + ", such as "
                    + Wording.headline(shown.get(0)));
        }
        List<DiffSide.Unread> unread = new ArrayList<>(alsoUnread);
        shown.stream()
                .filter(finding -> finding.check().equals(InputChecks.UNREAD))
                .forEach(finding -> keep(finding, files, unread));
        int unlisted = result.unlisted().getOrDefault(InputChecks.UNREAD, 0);
        if (unlisted > 0) {
            unread.add(new DiffSide.Unread(".", Phrases.count(unlisted, "more file") + ", too many to list", ""));
        }
        return new DiffSide(merged, result.policy(), unread);
    }

    /**
     * Records what was not read. A finding about no file, such as one about a pattern or a dependency, comes from the settings that both
     * sides share.
     */
    private void keep(Finding finding, FileProvider files, List<DiffSide.Unread> unread) {
        SourceFile source = finding.place().source();
        String cause = UnreadFindings.causeOf(finding);
        if (cause == null) {
            remarks.add(Wording.title(finding));
            return;
        }
        unread.add(new DiffSide.Unread(
                source.label(), cause, source.isInArtifact() ? source.artifact() : digestOf(files, source.path())));
    }

    /** What a reader of the diff should know about the sides that were loaded. */
    List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** A hash of a file's content; empty for anything but a file. Line ends are ignored, since Git may change them in a checkout. */
    private static String digestOf(FileProvider files, String path) {
        try (InputStream in =
                new BufferedInputStream(files.find(path).file().content().open())) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next != '\r') {
                    digest.update((byte) next);
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException noFile) {
            return "";
        }
    }
}
