package dev.commonground.run;

import dev.commonground.check.Checks;
import dev.commonground.check.Findings;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Finding;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Severity;
import dev.commonground.policy.Snippets;
import dev.commonground.policy.UsageException;
import dev.commonground.policy.Verdict;
import dev.commonground.report.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FactsExplanation;
import dev.commonground.report.GitHubAnnotations;
import dev.commonground.report.Log;
import dev.commonground.report.ReportFormat;
import dev.commonground.report.RuleExplanation;
import dev.commonground.yaml.InputFile;
import dev.commonground.yaml.PolicyReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The goals, for Maven, the command line and the API alike. They throw {@link UsageException} if they cannot run. */
public final class Run {
    private final PolicySources sources;
    private final Log log;
    private final List<InputFile> ownFiles;
    private final List<Finding> unread;

    public Run(PolicySources sources, Log log) {
        this.sources = sources;
        this.log = log;
        FileFinder.Found found = FileFinder.find(sources);
        this.ownFiles = found.files();
        this.unread = Stream.concat(found.unread().stream(), sources.dependencies().unread().stream())
                .sorted(Finding.ORDER)
                .toList();
    }

    public boolean hasOwnFiles() {
        return !ownFiles.isEmpty();
    }

    /** Logs what looks like policy and is not read, for a run that finds nothing else; says whether there is any. */
    public boolean warnOfUnread() {
        logErrors(unread.stream()
                .map(finding -> finding.withSeverity(Severity.WARNING))
                .toList());
        return !unread.isEmpty();
    }

    public UsageException nothingFound() {
        String directory = sources.shown(sources.directory());
        if (!Files.isDirectory(sources.directory())) {
            return new UsageException("the policy directory `" + directory
                    + (Files.exists(sources.directory()) ? "` is a file; name its folder" : "` does not exist"));
        }
        boolean isFiltered =
                !sources.includes().isEmpty() || !sources.excludes().isEmpty();
        return new UsageException("no policy files (*.yaml, *.yml) in `" + directory
                + (isFiltered ? "` match `includes` and `excludes`" : "`"));
    }

    /** Reads, merges and checks, and writes nothing. */
    public CheckResult inspect(RunOptions options) {
        try (Progress progress = new Progress(log)) {
            return inspect(options, progress);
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
            result = inspect(options, progress);
            progress.accept("writing the results");
            if (whenMerged != null && result.passed()) {
                output.write(result, result.merged(), options.reports(), whenMerged);
            } else {
                output.write(result, null, options.reports(), () -> {});
            }
        }
        ConsoleReport.write(result, log);
        String folder = Snippets.escapeInvisible(sources.shown(output.path())) + "/";
        if (whenMerged != null) {
            log.write(
                    result.passed() ? Severity.NOTE : Severity.WARNING,
                    result.passed()
                            ? "Merged policy: " + folder + "merged-policy.yaml"
                            : "No merged policy is written.");
        }
        log.info("Report: " + folder + ReportFormat.HTML.fileName());
        if (options.reports().contains(ReportFormat.GITHUB)) {
            log.writeRaw(GitHubAnnotations.of(result));
        }
        return result;
    }

    /** Says whether there was a merged policy to explain; if not, the errors are logged. */
    public boolean explain(RunOptions options, @Nullable String facts, boolean absentIsFalse, @Nullable String rule) {
        if (facts == null && rule == null) {
            throw new UsageException(
                    "say what to explain: `facts` such as env=prod,hotfix, or a `rule` such as team/id");
        }
        CheckResult result = inspect(options);
        MergedRules merged = result.merged();
        if (merged == null) {
            logErrors(result.findings());
            return false;
        }
        List<String> lines = new ArrayList<>();
        if (rule != null) {
            lines.addAll(RuleExplanation.of(result, merged, rule));
        }
        if (facts != null) {
            lines.addAll(FactsExplanation.of(merged, new FactBinder(new RuleSet(merged), absentIsFalse).parse(facts)));
        }
        lines.forEach(line -> log.insist(Severity.NOTE, Snippets.escapeInvisible(line)));
        if (result.totals().errors() > 0) {
            log.insist(
                    Severity.WARNING,
                    "These policies do not pass: `check` finds "
                            + Phrases.count(result.totals().errors(), "error") + ".");
        }
        return true;
    }

    /** Zips the project's own files, and says whether their form allowed it; if not, the errors are logged. */
    public boolean bundle(Path zip) {
        AtomicFiles.remove(zip);
        List<Finding> findings = new ArrayList<>(PolicyReader.checkForm(ownFiles));
        findings.addAll(unread);
        findings.sort(Finding.ORDER);
        logErrors(findings);
        if (findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
            return false;
        }
        bundleUnchecked(zip);
        return true;
    }

    public void bundleUnchecked(Path zip) {
        AtomicFiles.write(zip, out -> Bundles.write(ownFiles, out));
        log.info("Bundled " + Phrases.count(ownFiles.size(), "policy file") + ": " + sources.shown(zip));
    }

    /** Whether a zip is just what bundling these files would give. */
    public boolean isBundledIn(Path zip) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Bundles.write(ownFiles, bytes);
            return Arrays.equals(bytes.toByteArray(), Files.readAllBytes(zip));
        } catch (IOException e) {
            return false;
        }
    }

    private void logErrors(List<Finding> findings) {
        int rest = findings.size() - ConsoleReport.write(findings, false, finding -> false, log);
        if (rest > 0) {
            log.info("Not shown here: " + Phrases.count(rest, "more finding") + ".");
        }
    }

    private CheckResult inspect(RunOptions options, Progress progress) {
        try {
            return judge(read(progress), options, progress);
        } catch (OutOfMemoryError e) {
            throw new UsageException(
                    "these policies need more memory; give Java more, for example with -Xmx4g (for Maven, in MAVEN_OPTS)",
                    e);
        }
    }

    /** Merges and checks what has been read, if all of it could be. */
    public static CheckResult judge(PolicyReader.Reading reading, RunOptions options, Consumer<String> progress) {
        Policy policy = reading.policy();
        Findings findings = new Findings(options.severities());
        reading.findings().forEach(findings::add);
        Severity failing = options.failOn() == RunOptions.FailOn.WARNING ? Severity.WARNING : Severity.ERROR;
        if (!reading.isWhole()) {
            return CheckResult.of(
                    policy, options.strategy(), null, Verdict.REFUSED, findings, failing, options.category());
        }
        Checks.Checked checked = Checks.run(policy, options.strategy(), options.solverBudget(), findings, progress);
        return CheckResult.of(
                policy, options.strategy(), checked.merge(), checked.verdict(), findings, failing, options.category());
    }

    private PolicyReader.Reading read(Progress progress) {
        if (ownFiles.isEmpty() && sources.bundles().isEmpty()) {
            warnOfUnread();
            throw nothingFound();
        }
        try (Bundles bundles = new Bundles()) {
            List<InputFile> files = new ArrayList<>();
            List<Finding> notRead = new ArrayList<>(unread);
            for (PolicySources.Bundle bundle : sources.bundles().stream()
                    .sorted(Comparator.comparing(PolicySources.Bundle::artifact))
                    .toList()) {
                FileFinder.Found found = bundles.open(bundle, sources.pom());
                if (bundle.mayHoldRules() || !PolicyReader.holdRules(found.files())) {
                    files.addAll(found.files());
                    log.info("Bundle: " + Snippets.escapeInvisible(bundle.artifact()));
                    notRead.addAll(found.unread());
                } else {
                    notRead.add(UnreadFindings.testScoped(bundle.artifact(), sources.settings()));
                }
            }
            files.addAll(ownFiles);
            progress.accept("reading " + Phrases.count(files.size(), "file"));
            PolicyReader.Reading reading = PolicyReader.read(files);
            if (reading.isWhole() && reading.policy().rules().isEmpty()) {
                notRead.add(UnreadFindings.noRules(
                        files.isEmpty()
                                ? sources.settings()
                                : files.get(files.size() - 1).source(),
                        sources.dependencies().isShared() ? Severity.NOTE : Severity.WARNING));
            }
            notRead.addAll(reading.findings());
            return new PolicyReader.Reading(reading.policy(), notRead);
        }
    }
}
