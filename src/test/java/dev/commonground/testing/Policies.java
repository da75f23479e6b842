package dev.commonground.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.bind.Binder;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.export.MergedFormat;
import dev.commonground.export.MergedJson;
import dev.commonground.export.MergedYaml;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.PolicyInput;
import dev.commonground.files.PolicySources;
import dev.commonground.files.Readers;
import dev.commonground.merged.WholePolicy;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Policy;
import dev.commonground.read.InputFile;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.Log;
import dev.commonground.report.ReportFormat;
import dev.commonground.report.ReviewContext;
import dev.commonground.run.Goals;
import dev.commonground.run.Pipeline;
import dev.commonground.run.RunOptions;
import dev.commonground.source.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs policies that a test holds as text. */
public final class Policies {
    private Policies() {}

    public static InputFile file(String name, byte[] content) {
        return new InputFile(SourceFile.named(name), () -> new ByteArrayInputStream(content));
    }

    /** Takes names and contents in turn. */
    public static List<InputFile> files(String... namesAndTexts) {
        List<InputFile> files = new ArrayList<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.add(file(namesAndTexts[i], namesAndTexts[i + 1].getBytes(UTF_8)));
        }
        return files;
    }

    public static List<InputFile> files(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(text -> file(text.getKey(), text.getValue().getBytes(UTF_8)))
                .toList();
    }

    public static CheckResult run(RunOptions options, List<InputFile> files) {
        return Pipeline.run(
                () -> new PolicyInput.Read(new Readers().read(files), List.of()), options, false, step -> {});
    }

    public static CheckResult run(RunOptions options, Map<String, String> texts) {
        return run(options, files(texts));
    }

    public static Policy bound(List<InputFile> files) {
        return Binder.bind(new Readers().read(files), Checks.TYPES).policy();
    }

    public static CheckResult run(String text) {
        return run(RunOptions.defaults(), files("a.yaml", text));
    }

    public static CheckResult run(RunOptions options, Path directory) {
        return new Goals(
                        PolicySources.standalone(
                                directory, directory, List.of(), List.of(), directory.resolve("target")),
                        Log.SILENT)
                .inspect(options);
    }

    public static List<Finding> findings(CheckResult result, CheckType check) {
        return result.findings().stream()
                .filter(finding -> finding.check() == check)
                .toList();
    }

    public static List<String> details(Finding finding) {
        return finding.details().stream().map(Wording::of).toList();
    }

    public static List<Finding> errors(CheckResult result) {
        return result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }

    public static String text(AtomicFiles.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    public static String yaml(CheckResult result) {
        assertThat(result.merged()).as(ConsoleReport.text(result)).isNotNull();
        return yaml(result.merged(), MergedFormat.of(result.policy()));
    }

    public static String yaml(MergedRules merged, MergedFormat format) {
        return text(out -> MergedYaml.write(new WholePolicy(merged), format, out));
    }

    public static String json(CheckResult result) {
        return text(out -> MergedJson.write(new WholePolicy(result.merged()), MergedFormat.of(result.policy()), out));
    }

    public static String report(ReportFormat format, CheckResult result) {
        return text(out -> format.write(result, new ReviewContext("", change -> List.of()), out));
    }

    /** The merged policy, less the places that its rules came from. */
    public static String meaning(CheckResult result) {
        return yaml(result).replaceAll("(?m)^ +source: .*\n", "");
    }

    public static MergedPolicy load(String text) {
        return MergedPolicy.load(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    public static Path write(Path directory, String name, String text) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Takes names and contents in turn. A table is read even if nothing names it. */
    public static CheckResult runFiles(String... namesAndTexts) {
        return run(RunOptions.defaults(), files(namesAndTexts));
    }

    /** Writes files, given as names and contents in turn, and checks their folder. */
    public static CheckResult runIn(Path directory, String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            write(directory, namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return run(RunOptions.defaults(), directory);
    }

    /** The checks of the warnings and errors. */
    public static List<String> troubles(CheckResult result) {
        return result.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(finding -> finding.check().id())
                .toList();
    }

    /** What the merged policy, written and loaded again, gives for an attribute: its value, or else its status. */
    public static String answer(CheckResult result, String attribute, Object... namesAndValues) {
        Map<String, Object> facts = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            facts.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        Outcome outcome = load(yaml(result)).decide(facts).get(attribute);
        return outcome.status() == Outcome.Status.DECIDED
                ? outcome.value()
                : outcome.status().name();
    }
}
