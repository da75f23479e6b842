package dev.commonground;

import dev.commonground.check.CheckResult;
import dev.commonground.files.PolicySources;
import dev.commonground.report.Log;
import dev.commonground.run.BaselineFile;
import dev.commonground.run.DiffGoal;
import dev.commonground.run.Goals;
import dev.commonground.run.OutputDirectory;
import dev.commonground.run.RunOptions;
import dev.commonground.source.SourceFile;
import dev.commonground.text.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Checks and merges the policy files of a directory. Each setting returns a changed copy, and takes the words of the
 * goal parameter of the same name.
 */
public final class CommonGround {
    private final Path directory;
    private final List<String> includes;
    private final List<String> excludes;
    private final RunOptions options;

    private CommonGround(Path directory, List<String> includes, List<String> excludes, RunOptions options) {
        this.directory = directory;
        this.includes = includes;
        this.excludes = excludes;
        this.options = options;
    }

    /** The {@code *.yaml} and {@code *.yml} files in and below a directory, or one table, with the default settings. */
    public static CommonGround policies(Path directory) {
        return new CommonGround(Arguments.onDisk(directory, "directory"), List.of(), List.of(), RunOptions.defaults());
    }

    /** Reads only the files that match one of these patterns, such as {@code security/**}. */
    public CommonGround includes(String... patterns) {
        return new CommonGround(directory, Arguments.patterns(patterns), excludes, options);
    }

    /** Leaves out the files that match one of these patterns. */
    public CommonGround excludes(String... patterns) {
        return new CommonGround(directory, includes, Arguments.patterns(patterns), options);
    }

    /** Merges by {@code complete}, the default, or {@code classic}. */
    public CommonGround strategy(String strategy) {
        return with(() -> options.withStrategy(Arguments.present(strategy, "strategy")));
    }

    /** Fails on {@code error}, the default, or on {@code warning} too. */
    public CommonGround failOn(String severity) {
        return with(() -> options.withFailOn(Arguments.present(severity, "severity")));
    }

    /** Makes errors of overlaps, gaps, exposed final rules, and what was not proved or not read. */
    public CommonGround strict(boolean strict) {
        return with(() -> options.withStrict(strict));
    }

    /** Sets a check, such as {@code overlap}, to {@code error}, {@code warning}, {@code note} or {@code off}. */
    public CommonGround severity(String check, String severity) {
        return with(
                () -> options.withSeverity(Arguments.present(check, "check"), Arguments.present(severity, "severity")));
    }

    /**
     * Lets the findings pass that a baseline file records.
     *
     * @throws PolicyException if the file cannot be read
     */
    public CommonGround baseline(Path file) {
        return with(() -> options.withBaseline(
                BaselineFile.read(Arguments.onDisk(file, "file"), SourceFile.named(file.toString()))));
    }

    /** Sets how many dead ends the solver may meet on one question. */
    public CommonGround solverBudget(int deadEnds) {
        return with(() -> options.withSolverBudget(deadEnds));
    }

    /**
     * Merges and checks in memory. What is wrong with the files is in the report, and is not thrown.
     *
     * @throws PolicyException if there are no policy files
     */
    public Report check() {
        return report(directory.resolve("target"), run -> run.inspect(options));
    }

    /**
     * Like {@link #check}, but writes the reports and, if the run passes, the merged policy.
     *
     * @throws PolicyException if there are no policy files, or the output cannot be written
     */
    public Report merge(Path outputDirectory) {
        OutputDirectory output = new OutputDirectory(Arguments.onDisk(outputDirectory, "outputDirectory"));
        return report(outputDirectory, run -> {
            output.clear();
            return run.merge(options, output, () -> {});
        });
    }

    /**
     * What these policies decide differently from earlier ones. Either side may be a directory, a table or a merged policy.
     *
     * @throws PolicyException if a side cannot be read or does not merge
     */
    public Diff diff(Path before) {
        return new Diff(diffing(goal -> goal.against(Arguments.onDisk(before, "before"), before.toString())));
    }

    /**
     * The same, against their place in a Git revision such as {@code origin/main}; empty if that has no policies there.
     *
     * @throws PolicyException also if the repository lacks the revision, or if they may have been moved from one of several places
     */
    public Optional<Diff> diffAgainst(String revision) {
        return diffing(goal -> Optional.ofNullable(goal.against(Arguments.present(revision, "revision"), true)))
                .map(Diff::new);
    }

    private <T> T diffing(Function<DiffGoal, T> step) {
        try {
            return step.apply(new DiffGoal(
                    PolicySources.standalone(directory, Path.of(""), includes, excludes, directory.resolve("target")),
                    options,
                    Log.SILENT));
        } catch (UsageException e) {
            throw new PolicyException(e);
        }
    }

    private Report report(Path output, Function<Goals, CheckResult> goal) {
        try {
            return new Report(goal.apply(new Goals(
                    PolicySources.standalone(directory, Path.of(""), includes, excludes, output), Log.SILENT)));
        } catch (UsageException e) {
            throw new PolicyException(e);
        }
    }

    private CommonGround with(Supplier<RunOptions> changed) {
        try {
            return new CommonGround(directory, includes, excludes, changed.get());
        } catch (UsageException e) {
            throw new PolicyException(e);
        }
    }
}
