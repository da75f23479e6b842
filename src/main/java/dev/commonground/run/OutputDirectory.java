package dev.commonground.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.Workers;
import dev.commonground.export.MergedFormat;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.FolderLock;
import dev.commonground.policy.MergedRules;
import dev.commonground.report.ReportFormat;
import dev.commonground.report.ReviewContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The folder for the results. Whatever Common Ground has left in it is from one run. */
public final class OutputDirectory {
    /** The types of the merged policy. */
    public static final List<String> MERGED_TYPES = List.of("yaml", "json");

    private static final String OTHER_EXECUTIONS = "executions";

    private final Path folder;

    public OutputDirectory(Path folder) {
        this.folder = folder;
    }

    public Path path() {
        return folder;
    }

    public Path mergedPolicy(String type) {
        return folder.resolve("merged-policy." + type);
    }

    /** A subfolder for the results of another execution of the same build. */
    public OutputDirectory below(String execution) {
        return new OutputDirectory(folder.resolve(OTHER_EXECUTIONS).resolve(execution));
    }

    /** Removes the results of earlier runs, so that they cannot pass for those of one that stops early. */
    public void clear() {
        if (!Files.isDirectory(folder)) {
            return;
        }
        FolderLock.whileHeld(folder, () -> {
            removeResults();
            for (Path execution : list(folder.resolve(OTHER_EXECUTIONS))) {
                new OutputDirectory(execution).removeResults();
                removeIfEmpty(execution);
            }
            removeIfEmpty(folder.resolve(OTHER_EXECUTIONS));
        });
    }

    /** Moves the results away, to make room for those of another execution. */
    public void moveResultsTo(OutputDirectory other) {
        FolderLock.whileHeld(folder, () -> {
            other.removeResults();
            results().forEach(file -> AtomicFiles.copy(file, other.folder.resolve(file.getFileName())));
            removeResults();
        });
    }

    public boolean hasResults() {
        return !results().isEmpty();
    }

    /**
     * Replaces all results or, if writing fails, leaves none.
     *
     * @param merged the policy to write, if any
     * @param andThen runs before any other run can replace the files
     */
    void write(
            CheckResult result,
            @Nullable MergedRules merged,
            Set<ReportFormat> requested,
            ReviewContext context,
            Runnable andThen) {

        FolderLock.whileHeld(folder, () -> {
            removeResults();
            try {
                MergedOutput files = merged == null
                        ? null
                        : new MergedOutput(
                                merged, MergedFormat.of(result.policy()), mergedPolicy("json"), mergedPolicy("yaml"));
                Workers.run(withReports(files == null ? List.of() : files.jobs(), result, requested, context));
                if (files != null) {
                    files.finish();
                }
                andThen.run();
            } catch (RuntimeException | Error e) {
                removeResults();
                throw e;
            }
        });
    }

    private List<Runnable> withReports(
            List<Runnable> others, CheckResult result, Set<ReportFormat> requested, ReviewContext context) {
        List<Runnable> jobs = new ArrayList<>(others);
        for (ReportFormat format : ReportFormat.values()) {
            if (format.isAlwaysWritten() || requested.contains(format)) {
                jobs.add(() -> AtomicFiles.write(
                        folder.resolve(format.fileName()), out -> format.write(result, context, out)));
            }
        }
        return jobs;
    }

    private List<Path> results() {
        List<Path> results = new ArrayList<>();
        for (String type : MERGED_TYPES) {
            if (Files.isRegularFile(mergedPolicy(type))) {
                results.add(mergedPolicy(type));
            }
        }
        for (ReportFormat format : ReportFormat.values()) {
            Path report = folder.resolve(format.fileName());
            if (Files.isRegularFile(report) && isOurs(format)) {
                results.add(report);
            }
        }
        return results;
    }

    /** Whether Common Ground wrote a file. The folder may be shared, and a {@code report.md} in it may be the user's own. */
    private boolean isOurs(ReportFormat format) {
        try (InputStream in = Files.newInputStream(folder.resolve(format.fileName()))) {
            return format.couldBeginWith(new String(in.readNBytes(ReportFormat.SIGNED_WITHIN), UTF_8));
        } catch (IOException absent) {
            return false;
        }
    }

    private void removeResults() {
        for (Path result : results()) {
            AtomicFiles.remove(result);
        }
        for (Path entry : list(folder)) {
            if (AtomicFiles.isLeftOver(entry)) {
                AtomicFiles.remove(entry);
            }
        }
    }

    private static List<Path> list(Path folder) {
        List<Path> all = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                all.add(entry);
            }
            return all;
        } catch (IOException absent) {
            return List.of();
        }
    }

    private static void removeIfEmpty(Path folder) {
        try {
            if (Files.isDirectory(folder)) {
                Files.delete(folder);
            }
        } catch (IOException holdsMore) {
            // The folder still holds files of the user's.
        }
    }
}
