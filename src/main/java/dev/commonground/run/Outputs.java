package dev.commonground.run;

import dev.commonground.policy.Merged;
import dev.commonground.policy.Workers;
import dev.commonground.report.Format;
import dev.commonground.report.MergedJson;
import dev.commonground.report.Result;
import dev.commonground.yaml.MergedYaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a run leaves in its output directory. */
public final class Outputs {
    /** The types of the merged policy. */
    public static final List<String> MERGED_TYPES = List.of("yaml", "json");

    private static final int FEWEST_RULES_FOR_THREADS = 2_000;

    private Outputs() {}

    public static Path mergedPolicy(Path directory, String type) {
        return directory.resolve("merged-policy." + type);
    }

    public static void removeMergedPolicy(Path directory) {
        MERGED_TYPES.forEach(type -> AtomicFiles.remove(mergedPolicy(directory, type)));
    }

    /** @param merged the policy to write, if any */
    static void write(Result result, @Nullable Merged merged, Set<Format> requested, Path directory) {
        List<Runnable> jobs = new ArrayList<>();
        if (merged != null) {
            jobs.add(() -> AtomicFiles.write(mergedPolicy(directory, "json"), out -> MergedJson.write(merged, out)));
            jobs.add(() -> AtomicFiles.write(mergedPolicy(directory, "yaml"), out -> MergedYaml.write(merged, out)));
        }
        for (Format format : Format.values()) {
            Path file = directory.resolve(format.fileName());
            if (format.isAlwaysWritten() || requested.contains(format)) {
                jobs.add(() -> AtomicFiles.write(file, out -> format.write(result, out)));
            }
        }
        Workers.run(jobs, result.policy().rules().size() >= FEWEST_RULES_FOR_THREADS);
    }
}
