package dev.commonground.run;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diff.DiffSide;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.FolderLock;
import dev.commonground.files.PolicySources;
import dev.commonground.files.Revision;
import dev.commonground.policy.MergedRules;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.DiffFormat;
import dev.commonground.report.DiffText;
import dev.commonground.report.FindingText;
import dev.commonground.report.Log;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The goal {@code diff}, for Maven, the command line and the API alike. It throws {@link UsageException} if it cannot run. */
public final class DiffGoal {
    private final PolicySources later;
    private final RunOptions options;
    private final Log log;

    /** The later side is a policy directory, a table or a merged policy. */
    public DiffGoal(PolicySources later, RunOptions options, Log log) {
        this.later = later;
        this.options = options;
        this.log = log;
    }

    /** Against a policy directory, a table or a merged policy, by the name to show for it. */
    public PolicyDiff against(Path earlier, String shown) {
        MergedRules before = load(later.at(earlier), "the earlier side, " + shown + ",");
        MergedRules after = load(later, "the later side, " + later.shown(later.directory()) + ",");
        try (Progress progress = new Progress(log)) {
            return PolicyDiff.between(
                    DiffSide.of(before), DiffSide.of(after), List.of(), options.solverBudget(), progress);
        } catch (OutOfMemoryError e) {
            throw Goals.outOfMemory(e);
        }
    }

    /** Against the same place in a Git revision. If that has no policies there, a note says so, and the result is null. */
    public @Nullable PolicyDiff against(String revisionName) {
        if (!Files.exists(later.directory())) {
            throw new Goals(later, log).nothingFound();
        }
        try (Revision revision = Revision.of(revisionName, later.directory())) {
            revision.submodules().stream()
                    .filter(path -> !later.leavesOut(path))
                    .findFirst()
                    .ifPresent(path -> {
                        throw new UsageException(
                                "`" + path + "` in the revision `" + revisionName
                                        + "` is a submodule, whose files are not read; add it to `excludes`, or check that revision out and name its folder");
                    });
            Path copy = revision.copy();
            if (copy == null || (Files.isDirectory(copy) && !new Goals(later.at(copy), Log.SILENT).hasOwnFiles())) {
                log.insist(
                        Severity.WARNING,
                        Invisibles.escape("There is nothing to compare against: the revision " + revisionName
                                + " has no policies at " + later.shown(later.directory()) + "."));
                return null;
            }
            if (!later.bundles().isEmpty()) {
                log.info(
                        "Both sides are merged with the bundles of this build. To see what a new bundle changes, compare with a released version.");
            }
            return against(copy, "the revision " + revisionName);
        }
    }

    private MergedRules load(PolicySources sources, String which) {
        CheckResult result;
        try {
            if (sources.isMergedPolicy()) {
                return MergedFiles.load(
                        sources.directory(), String.valueOf(sources.directory().getFileName()));
            }
            Goals goals = new Goals(sources, log);
            if (!Files.exists(sources.directory()) && !sources.equals(later)) {
                throw goals.nothingFound();
            }
            result = goals.mergeOnly(options);
        } catch (UsageException e) {
            throw new UsageException(which + " cannot be read: " + e.getMessage(), e);
        }
        // A proof covers only what was read, so even a note on that is shown.
        List<Finding> shown = result.findings().stream()
                .filter(finding ->
                        finding.severity() != Severity.NOTE || finding.check().equals(InputChecks.UNREAD))
                .toList();
        ConsoleReport.write(shown, false, result::fails, log);
        MergedRules merged = result.merged();
        if (merged == null || !result.passed()) {
            throw new UsageException(which + " does not merge: it has "
                    + Phrases.count(result.totals().errors(), "error") + ", such as "
                    + FindingText.headline(shown.get(0)));
        }
        return merged;
    }

    /** Removes the files of an earlier diff, so that they cannot pass for those of this one. */
    public static void clear(Path folder) {
        Stream.of(DiffFormat.values()).forEach(format -> AtomicFiles.remove(folder.resolve(format.fileName())));
    }

    public static void write(PolicyDiff diff, Path folder) {
        FolderLock.whileHeld(
                folder,
                () -> Stream.of(DiffFormat.values())
                        .forEach(format ->
                                AtomicFiles.write(folder.resolve(format.fileName()), out -> format.write(diff, out))));
    }

    /** Writes the files, and logs the changes. */
    public void report(PolicyDiff diff, Path folder) {
        write(diff, folder);
        DiffText.lines(diff).forEach(line -> log.insist(Severity.NOTE, line));
        if (!diff.isEquivalent()) {
            log.info("Report: " + Invisibles.escape(later.shown(folder)) + "/" + DiffFormat.HTML.fileName());
        }
    }
}
