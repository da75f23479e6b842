package dev.commonground.run;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.document.Document;
import dev.commonground.document.EnforceResult;
import dev.commonground.document.Enforcer;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.DiskFiles;
import dev.commonground.files.DocumentFinder;
import dev.commonground.files.FolderLock;
import dev.commonground.files.PolicySources;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.EnforceReport;
import dev.commonground.report.Log;
import dev.commonground.report.ReportFormat;
import dev.commonground.report.Summary;
import dev.commonground.source.Place;
import dev.commonground.text.Invisibles;
import dev.commonground.text.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The goal {@code enforce}, for Maven and the command line alike. It throws {@link UsageException} if it cannot run. */
public final class EnforceGoal {
    private final Enforcer enforcer;
    private final RunOptions options;
    private final Log log;
    private final EnforceResult result;

    private EnforceGoal(MergedRules merged, RunOptions options, Log log) {
        if (merged.documents().gates().isEmpty()) {
            throw new UsageException(
                    "the policy has no `gates`, so there is nothing to enforce. A gate says what a document must get, "
                            + "such as `gates: [{id: admitted, expect: {admit: true}}]`");
        }
        this.options = options;
        this.log = log;
        enforcer = new Enforcer(merged, new Evaluator(new RuleSet(merged)));
        result = new EnforceResult(enforcer, options.neverFails() ? null : options.failing());
    }

    /** With a merged policy, by the name to show for it. */
    public static EnforceGoal ofMerged(Path file, String shown, RunOptions options, Log log) {
        if (!Files.exists(file)) {
            throw new UsageException("there is no merged policy at " + shown);
        }
        return new EnforceGoal(MergedFiles.load(InputFile.onDisk(file, shown)), options, log);
    }

    /** With policy files, which must pass as they would for {@code merge}; or with a merged policy in their place. */
    public static EnforceGoal of(PolicySources sources, RunOptions options, Log log) {
        DiskFiles files = new DiskFiles(sources);
        if (files.isMergedPolicy()) {
            return ofMerged(sources.directory(), sources.shown(sources.directory()), options, log);
        }
        CheckResult checked = new Goals(sources, files, log).inspect(options, true);
        // A gate in a file that was not read would let everything pass, so even a note on that is shown.
        List<Finding> shown = checked.findings().stream()
                .filter(finding ->
                        finding.severity() != Severity.NOTE || finding.check().equals(InputChecks.UNREAD))
                .toList();
        ConsoleReport.write(shown, false, checked::fails, log);
        MergedRules merged = checked.merged();
        if (merged == null || !checked.passed()) {
            throw new UsageException(
                    "no document was judged, since the policies do not pass: " + Summary.tally(checked));
        }
        return new EnforceGoal(merged, options, log);
    }

    /** Removes the files of an earlier run, so that they cannot pass for those of this one. */
    public static void clear(Path folder) {
        EnforceReport.FILE_NAMES.values().forEach(name -> AtomicFiles.remove(folder.resolve(name)));
    }

    /** Judges a document that stands in no file of its own. */
    public void judge(Document document, EnforceResult.Origin origin) {
        result.judge(document, origin);
    }

    /** Judges the documents of some files, and reports on all so far. Returns the tally if the run fails. */
    public Optional<String> finish(DocumentFinder found, PolicySources sources, Path folder) {
        DocumentReading.read(found.files(), enforcer.situations(), new DocumentReading.Receiver() {
            @Override
            public void document(Document document, long number) {
                result.judge(document, EnforceResult.Origin.inFile(number));
            }

            @Override
            public void unreadable(Place place, String cause, String advice) {
                result.addUnreadable(place, cause, advice);
            }
        });
        EnforceReport report = new EnforceReport(result, found.skipped());
        FolderLock.whileHeld(
                folder,
                () -> EnforceReport.FILE_NAMES.forEach((format, name) -> {
                    if (format.isAlwaysWritten() || options.reports.contains(format)) {
                        AtomicFiles.write(folder.resolve(name), out -> report.write(format, options.category, out));
                    }
                }));
        report.log(log);
        log.info(Invisibles.escape(
                "Report: " + sources.shown(folder) + "/" + EnforceReport.FILE_NAMES.get(ReportFormat.JSON)));
        if (options.reports.contains(ReportFormat.GITHUB)) {
            log.writeRaw(report.annotations());
        }
        return result.passed() ? Optional.empty() : Optional.of(report.tally());
    }
}
