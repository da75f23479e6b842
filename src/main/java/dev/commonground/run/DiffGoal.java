package dev.commonground.run;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diff.DiffSide;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.DiskFiles;
import dev.commonground.files.FileProvider;
import dev.commonground.files.FolderLock;
import dev.commonground.files.PolicySources;
import dev.commonground.files.Revision;
import dev.commonground.report.DiffFormat;
import dev.commonground.report.DiffText;
import dev.commonground.report.Log;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The goal {@code diff}, for Maven, the command line and the API alike. It throws {@link UsageException} if it cannot run. */
public final class DiffGoal {
    private final PolicySources later;
    private final RunOptions options;
    private final Log log;
    private final DiffSides sides;

    /** The later side is a policy directory, a table or a merged policy. */
    public DiffGoal(PolicySources later, RunOptions options, Log log) {
        this.later = later;
        this.options = options;
        this.log = log;
        sides = new DiffSides(later, options, log);
    }

    /** Against a policy directory, a table or a merged policy, by the name to show for it. */
    public PolicyDiff against(Path earlier, String shown) {
        PolicySources sources = later.at(earlier);
        return compare(
                sides.load(sources, new DiskFiles(sources), "the earlier side, " + shown + ",", List.of()), List.of());
    }

    private PolicyDiff compare(DiffSide before, List<String> remarks) {
        DiffSide after = sides.load(
                later, new DiskFiles(later), "the later side, " + later.shown(later.directory()) + ",", List.of());
        List<String> all =
                Stream.concat(remarks.stream(), sides.remarks().stream()).toList();
        try (Progress progress = new Progress(log)) {
            return PolicyDiff.between(before, after, all, options.solverBudget, progress);
        } catch (OutOfMemoryError e) {
            throw Goals.outOfMemory(e);
        }
    }

    /**
     * Compares with the same place in a Git revision, or with the place that the policies were moved from. If the revision has no policies,
     * it warns and returns null.
     *
     * @param needsAProof whether to fail instead if the policies may have been moved from one of several places
     */
    public @Nullable PolicyDiff against(String revisionName, boolean needsAProof) {
        if (!Files.exists(later.directory())) {
            throw new Goals(later, log).nothingFound();
        }
        try (Revision revision = Revision.of(revisionName, later)) {
            FileProvider files = revision.files();
            if (files == null) {
                sayNothingToCompare(revisionName, revision.formerPlaces(), needsAProof);
                return null;
            }
            List<String> remarks = new ArrayList<>();
            revision.formerPlaces()
                    .forEach(place -> remarks.add("The revision has the policies at "
                            + (place.isEmpty() ? "its root" : place) + ", and is read from there."));
            if (!later.bundles().isEmpty()) {
                remarks.add(
                        "Both sides are merged with the bundles of this build. To see what a new bundle changes, compare with a released version.");
            }
            List<DiffSide.Unread> links = Lists.map(
                    revision.unfollowedLinks(),
                    link -> new DiffSide.Unread(link, "it is a link that leads out of the repository, or nowhere", ""));
            return compare(
                    sides.load(
                            later.at(later.directory()),
                            files,
                            "the earlier side, the revision " + revisionName + ",",
                            links),
                    remarks);
        }
    }

    private void sayNothingToCompare(String revisionName, List<String> formerPlaces, boolean needsAProof) {
        String lack = "the revision " + revisionName + " has no policies at " + later.shown(later.directory());
        if (!formerPlaces.isEmpty()) {
            lack += ", and they may have been moved from " + Phrases.names(formerPlaces)
                    + "; check that revision out, and name its folder";
            if (needsAProof) {
                throw new UsageException("nothing is proved: " + lack);
            }
        }
        log.insist(Severity.WARNING, Invisibles.escape("There is nothing to compare against: " + lack + "."));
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
        if (!diff.isEquivalent() || !diff.safeguards().isEmpty()) {
            log.info("Report: " + Invisibles.escape(later.shown(folder)) + "/" + DiffFormat.HTML.fileName());
        }
    }
}
