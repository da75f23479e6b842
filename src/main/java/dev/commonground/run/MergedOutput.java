package dev.commonground.run;

import dev.commonground.collect.Workers;
import dev.commonground.export.MergedFormat;
import dev.commonground.export.MergedJson;
import dev.commonground.export.MergedYaml;
import dev.commonground.export.SizeGuard;
import dev.commonground.files.AtomicFiles;
import dev.commonground.merged.WholePolicy;
import dev.commonground.policy.MergedRules;
import java.nio.file.Path;
import java.util.List;

/** Writes a merged policy's JSON and YAML in one format: the earliest that can hold both. */
final class MergedOutput {
    private static final long MOST_BYTES_OF_FORMAT_ONE = 64L << 20;

    private final WholePolicy merged;
    private final MergedFormat earliest;
    private final Path json;
    private final Path yaml;
    private volatile boolean isTooLarge;

    MergedOutput(MergedRules merged, MergedFormat earliest, Path json, Path yaml) {
        this.merged = new WholePolicy(merged);
        this.earliest = earliest;
        this.json = json;
        this.yaml = yaml;
    }

    /** The jobs that write the two files. They may run in parallel, and {@link #finish} must follow them. */
    List<Runnable> jobs() {
        return jobs(earliest);
    }

    /** Writes both again in format 2, if either proved too large for format 1. */
    void finish() {
        if (isTooLarge) {
            Workers.run(jobs(MergedFormat.TWO));
        }
    }

    private List<Runnable> jobs(MergedFormat format) {
        long most = format == MergedFormat.ONE ? MOST_BYTES_OF_FORMAT_ONE : Long.MAX_VALUE;
        return List.of(
                () -> write(json, out -> MergedJson.write(merged, format, new SizeGuard(out, most))),
                () -> write(yaml, out -> MergedYaml.write(merged, format, new SizeGuard(out, most))));
    }

    private void write(Path file, AtomicFiles.Content content) {
        try {
            AtomicFiles.write(file, content);
        } catch (SizeGuard.Passed tooLarge) {
            isTooLarge = true;
        }
    }
}
