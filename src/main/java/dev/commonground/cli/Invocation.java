package dev.commonground.cli;

import dev.commonground.files.DocumentFile;
import dev.commonground.files.DocumentFinder;
import dev.commonground.files.PolicySources;
import dev.commonground.run.RunOptions;
import dev.commonground.text.UsageException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** The command, arguments and options of one call. */
final class Invocation {
    private final ParseResult parsed;
    private final Path workingDirectory;

    Invocation(ParseResult parsed, Path workingDirectory) {
        this.parsed = parsed;
        this.workingDirectory = workingDirectory;
    }

    String command() {
        return parsed.commandSpec().name();
    }

    @Nullable
    String text(String option) {
        return parsed.hasMatchedOption(option) ? parsed.matchedOptionValue(option, "") : null;
    }

    boolean flag(String option) {
        return parsed.matchedOptionValue(option, false);
    }

    private List<String> list(String option) {
        return List.of(parsed.matchedOptionValue(option, new String[0]));
    }

    Path output() {
        return path(parsed.matchedOptionValue("--output", "target/common-ground"));
    }

    @Nullable
    String argument(int position) {
        return parsed.hasMatchedPositional(position) ? parsed.matchedPositionalValue(position, "") : null;
    }

    private @Nullable Path file(String option) {
        String text = text(option);
        return text == null ? null : path(text);
    }

    /** Takes the position of the argument that names the folder. */
    PolicySources sources(int position) {
        return PolicySources.standalone(
                        path(parsed.matchedPositionalValue(position, ".")),
                        workingDirectory,
                        list("--includes"),
                        list("--excludes"),
                        output())
                .withZips(list("--bundles").stream()
                        .filter(zip -> !zip.isBlank())
                        .map(this::path)
                        .toList());
    }

    /** The arguments from a position on. */
    List<String> arguments(int position) {
        return List.of(parsed.matchedPositionalValue(position, new String[0]));
    }

    /** Finds the documents at some paths, of which {@code -} is standard input. */
    DocumentFinder documents(List<String> paths, InputStream in) {
        if (flag("--absent-as-false")) {
            throw new UsageException(
                    "--absent-as-false is not for documents; declare the attributes with `default: false`");
        }
        DocumentFinder finder = new DocumentFinder(sources(0));
        for (String text : new LinkedHashSet<>(paths)) {
            if (text.equals("-")) {
                finder.add(DocumentFile.standardInput(in));
            } else {
                finder.addPath(path(text).toAbsolutePath());
            }
        }
        return finder;
    }

    RunOptions options() {
        String budget = parsed.matchedOptionValue("--solver-budget", String.valueOf(RunOptions.DEFAULT_SOLVER_BUDGET));

        return RunOptions.defaults()
                .withStrategy(parsed.matchedOptionValue("--strategy", "complete"))
                .withFailOn(parsed.matchedOptionValue("--fail-on", "error"))
                .withSeverities(list("--severities"))
                .withSolverBudget(budget)
                .withStrict(flag("--strict"))
                .withReports(list("--reports"))
                .withBaseline(file("--baseline"), file("--write-baseline"), sources(0));
    }

    String mergedPolicy() {
        return parsed.matchedPositionalValue(0, "target/common-ground/merged-policy.json");
    }

    Path path(String text) {
        try {
            return workingDirectory.resolve(text);
        } catch (InvalidPathException e) {
            throw new UsageException("`" + text + "` is not a path on this system: " + e.getReason(), e);
        }
    }
}
