package dev.commonground.run;

import dev.commonground.bind.Binder;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.check.Findings;
import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.FactsExplanation;
import dev.commonground.explain.RuleExplanation;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.Bundles;
import dev.commonground.files.DiskFiles;
import dev.commonground.files.DocumentFile;
import dev.commonground.files.FileProvider;
import dev.commonground.files.PolicyInput;
import dev.commonground.files.PolicySources;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.ExplanationText;
import dev.commonground.report.GitHubAnnotations;
import dev.commonground.report.Log;
import dev.commonground.report.ReportFormat;
import dev.commonground.report.ReviewContext;
import dev.commonground.report.Summary;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The goals, for Maven, the command line and the API alike. They throw {@link UsageException} if they cannot run. */
public final class Goals {
    private final PolicySources sources;
    private final Log log;
    private final PolicyInput input;
    private final Supplier<PolicyInput.Read> form;

    public Goals(PolicySources sources, Log log) {
        this(sources, new DiskFiles(sources), log);
    }

    public Goals(PolicySources sources, FileProvider provider, Log log) {
        this.sources = sources;
        this.log = log;
        this.input = new PolicyInput(sources, provider);
        this.form = new Lazy<>(input::readForm);
    }

    public PolicySources sources() {
        return sources;
    }

    public boolean hasOwnFiles() {
        return !input.ownFiles().isEmpty();
    }

    /** For a run without policy files: logs what looks like policy and is not read, and says whether there is any. */
    public boolean warnOfUnread() {
        logErrors(input.unread().stream()
                .map(finding -> finding.withSeverity(Severity.WARNING))
                .toList());
        return !input.unread().isEmpty();
    }

    public UsageException nothingFound() {
        return input.nothingFound();
    }

    /** Reads, merges and checks, and writes nothing. */
    public CheckResult inspect(RunOptions options) {
        return inspect(options, false);
    }

    /** The same. If the merged policy is to be used, a table that can only be checked is an error. */
    public CheckResult inspect(RunOptions options, boolean mustMerge) {
        try (Progress progress = new Progress(log)) {
            return inspect(options, mustMerge, progress);
        }
    }

    /** Reads and merges without checking, for one side of a diff. */
    CheckResult mergeOnly(RunOptions options) {
        try (Progress progress = new Progress(log)) {
            return withFiles(files -> Pipeline.mergeOnly(files, options, progress));
        }
    }

    /** Writes the reports. */
    public CheckResult check(RunOptions options, OutputDirectory output) {
        return write(options, output, null);
    }

    /**
     * Writes the reports and, if the run passes, the merged policy.
     *
     * @param whenWritten runs while no other run can replace the merged policy
     */
    public CheckResult merge(RunOptions options, OutputDirectory output, Runnable whenWritten) {
        return write(options, output, whenWritten);
    }

    private CheckResult write(RunOptions options, OutputDirectory output, @Nullable Runnable whenMerged) {
        CheckResult result;
        try (Progress progress = new Progress(log)) {
            result = inspect(options, whenMerged != null, progress);
            progress.accept("writing the results");
            ReviewContext context = new ReviewContext(options.category, input.editor());
            if (whenMerged != null && result.passed()) {
                output.write(result, result.merged(), options.reports, context, whenMerged);
            } else {
                output.write(result, null, options.reports, context, () -> {});
            }
        }
        ConsoleReport.write(result, log);
        writeBaseline(result, options.baselineToWrite);
        String folder = Invisibles.escape(sources.shown(output.path())) + "/";
        if (whenMerged != null) {
            log.write(
                    result.passed() ? Severity.NOTE : Severity.WARNING,
                    result.passed()
                            ? "Merged policy: " + folder + "merged-policy.yaml"
                            : "No merged policy is written.");
        }
        log.info("Report: " + folder + ReportFormat.HTML.fileName());
        if (options.reports.contains(ReportFormat.GITHUB)) {
            log.writeRaw(GitHubAnnotations.of(result));
        }
        Summary.caution(result).ifPresent(line -> log.write(Severity.WARNING, line));
        return result;
    }

    private void writeBaseline(CheckResult result, @Nullable Path file) {
        if (file != null && !result.isMerged()) {
            log.insist(Severity.WARNING, "No baseline is written: most checks run only once the rules can be merged.");
        } else if (file != null) {
            BaselineFile.write(result.baselined().entries(), file);
            log.insist(
                    Severity.NOTE,
                    Invisibles.escape("Baseline of "
                            + Phrases.count(result.baselined().findings().size(), "finding") + ": "
                            + sources.shown(file)));
        }
    }

    /** Says whether there was a merged policy to explain, and each document could be read; if not, the errors are logged. */
    public boolean explain(
            RunOptions options,
            @Nullable String facts,
            boolean absentIsFalse,
            @Nullable String rule,
            List<DocumentFile> documents) {
        if (facts == null && rule == null && documents.isEmpty()) {
            throw new UsageException(
                    "say what to explain: `facts` such as env=prod,hotfix, a `rule` such as team/id, or `documents`");
        }
        CheckResult result = inspect(options, true);
        MergedRules merged = result.merged();
        if (merged == null) {
            logErrors(result.findings());
            return false;
        }
        List<String> lines = new ArrayList<>();
        if (rule != null) {
            lines.addAll(ExplanationText.of(RuleExplanation.of(result, merged, rule)));
        }
        if (facts != null) {
            lines.addAll(ExplanationText.of(FactsExplanation.of(merged, facts, absentIsFalse)));
        }
        Consumer<String> print = line -> log.insist(Severity.NOTE, Invisibles.escape(line));
        lines.forEach(print);
        boolean hasReadAll = documents.isEmpty() || DocumentExplanations.explain(merged, documents, print);
        // The answer holds only for what was read.
        result.findings().stream()
                .filter(finding -> finding.check().equals(InputChecks.UNREAD))
                .forEach(finding -> log.insist(Severity.WARNING, Wording.headline(finding)));
        if (result.totals().errors() > 0) {
            log.insist(
                    Severity.WARNING,
                    "These policies do not pass: `check` finds "
                            + Phrases.count(result.totals().errors(), "error") + ".");
        }
        return hasReadAll;
    }

    /** Zips the project's own files, and says whether their form allowed it; if not, the errors are logged. */
    public boolean bundle(Path zip) {
        AtomicFiles.remove(zip);
        List<Finding> findings = new ArrayList<>(Binder.checkForm(form.get().files(), Checks.TYPES));
        findings.addAll(form.get().unread());
        logErrors(findings);
        if (findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
            return false;
        }
        bundleUnchecked(zip);
        return true;
    }

    public void bundleUnchecked(Path zip) {
        AtomicFiles.write(zip, out -> Bundles.write(input.ownFiles(), form.get().used(), out));
        log.info("Bundled "
                + Phrases.count(
                        Stream.concat(input.ownFiles().stream(), form.get().used().stream())
                                .map(InputFile::source)
                                .distinct()
                                .count(),
                        "policy file")
                + ": " + sources.shown(zip));
    }

    /** Whether a zip equals the one that bundling these files would give. */
    public boolean isBundledIn(Path zip) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Bundles.write(input.ownFiles(), form.get().used(), bytes);
            return Arrays.equals(bytes.toByteArray(), Files.readAllBytes(zip));
        } catch (IOException e) {
            return false;
        }
    }

    private void logErrors(List<Finding> findings) {
        int rest = findings.size()
                - ConsoleReport.write(findings.stream().sorted(Findings.ORDER).toList(), false, finding -> false, log);
        if (rest > 0) {
            log.info("Not shown here: " + Phrases.count(rest, "more finding") + ".");
        }
    }

    private CheckResult inspect(RunOptions options, boolean mustMerge, Progress progress) {
        return withFiles(files -> Pipeline.run(files, options, mustMerge, progress));
    }

    private CheckResult withFiles(Function<Supplier<PolicyInput.Read>, CheckResult> pipeline) {
        try {
            if (input.isEmpty()) {
                warnOfUnread();
                throw nothingFound();
            }
            return pipeline.apply(() -> input.read(bundle -> log.info("Bundle: " + Invisibles.escape(bundle))));
        } catch (OutOfMemoryError e) {
            throw outOfMemory(e);
        }
    }

    static UsageException outOfMemory(OutOfMemoryError cause) {
        return new UsageException(
                "these policies need more memory; give Java more, for example with -Xmx4g (for Maven, in MAVEN_OPTS)",
                cause);
    }
}
