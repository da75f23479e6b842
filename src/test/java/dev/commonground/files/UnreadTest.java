package dev.commonground.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What looks like policy and is not read is named, and nothing else is. */
class UnreadTest {
    private static final String POLICY = "attributes: {x: boolean}\nrules: [{id: r, then: x}]\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writePolicy() throws IOException {
        Policies.write(folder, "release/a.yaml", POLICY);
    }

    private String check(String... flags) {
        CommandLine run = CommandLine.run(
                folder, Stream.concat(Stream.of("check"), Stream.of(flags)).toArray(String[]::new));
        assertThat(run.exit()).as(run.output()).isZero();
        return run.output();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            security.yaml.txt       | does not end in .yaml
            security.ymal           | does not end in .yaml
            security.yml.disabled   | does not end in .yaml
            security.txt            | does not end in .yaml
            security/rules          | does not end in .yaml
            legal.json              | JSON is read only if
            loan.dmn                | a table is read only if
            legal-1-policies.zip    | only as a dependency
            .security.yaml          | begins with a dot
            .drafts/deep/a.yaml     | begins with a dot
            target/a.yaml           | a folder for build output
            """)
    void aFileIsNamedWithTheCauseUntilItIsExcluded(String name, String cause) throws IOException {
        Policies.write(folder, name, POLICY);
        assertThat(check()).containsSubsequence(name + ":1:1: unread: `" + name + "` was not read", cause, "1 note");
        assertThat(check("--excludes", name)).doesNotContain("unread");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            README.md                 | Write `rules: [{id: r, then: x}]`.
            package.json              | {"name": "x", "rules": {"semi": "error"}}
            .github/workflows/ci.yml  | {on: push, jobs: {}}
            .gitlab-ci.yml            | {test: {rules: [{if: x, when: never}]}}
            release/a.yaml~           | rules: [{id: r, then: x}]
            release/a.yaml.orig       | rules: [{id: r, then: x}]
            .git/a.yaml               | rules: [{id: r, then: x}]
            legal/.gitkeep            | ''
            """)
    void whatNobodyTakesForPolicyIsNotNamed(String name, String text) throws IOException {
        Policies.write(folder, name, text);
        Files.copy(Path.of("docs/policy.schema.json"), folder.resolve("policy.schema.json"));
        assertThat(check()).doesNotContain("unread");
    }

    @Test
    void aBrokenLinkAndAnEmptyFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("security"), folder.resolve("../not-fetched"));
        Files.createDirectory(folder.resolve("legal"));
        assertThat(check())
                .contains(
                        "`security` was not read: it is a link that leads nowhere",
                        "`legal` was not read: the folder is empty");
    }

    @Test
    void aHiddenFileThatALinkBringsInIsRead() throws IOException {
        Files.createSymbolicLink(
                folder.resolve("b.yaml"), Policies.write(folder, "..data/b.yaml", "attributes: {y: boolean}"));
        assertThat(check()).contains("Read 2 files").doesNotContain("unread");
    }

    @Test
    void includesThatMissByLittle() throws IOException {
        Policies.write(folder, "release/b.yml", POLICY);
        Policies.write(folder, "other/c.yaml", POLICY);
        assertThat(check("--includes", "release/*.yaml,secruity/**"))
                .contains("`release/b.yml` was not read", "`secruity/**` of `includes` matches no policy file")
                .doesNotContain("other/c.yaml");
    }

    @Test
    void itIsNamedBesideErrorsAndWhenNothingElseIsThere() throws IOException {
        Policies.write(folder, "only/a.yaml.txt", POLICY);
        assertThat(CommandLine.run(folder, "check", "only").output())
                .contains("[WARNING] only/a.yaml.txt", "no policy files");
        Policies.write(folder, "bad.yaml", "rules: [");
        assertThat(CommandLine.run(folder, "check").output()).contains("invalid", "only/a.yaml.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "attributes: {x: boolean}\nrules:\n# - {id: r, then: x}"})
    void noRulesIsAWarningWhateverTheSeverities(String text) throws IOException {
        Policies.write(folder, "release/a.yaml", text);
        assertThat(check()).contains("[WARNING] release/a.yaml:1:1: unread: there are no rules");
        assertThat(check("--severities", "unread=off")).contains("[WARNING] Verdict: consistent (there are no rules");
    }

    @Test
    void outputIsNeverReadAsPolicy() throws IOException {
        CommandLine.run(folder, "merge", "--output", "old");
        assertThat(check("--includes", "**"))
                .contains("Read 1 file", "`old/merged-policy.yaml` was not read", "`old/report.json` was not read");
        CommandLine.run(folder, "merge", "--output", ".", "--excludes", "old");
        assertThat(check("--output", ".", "--excludes", "old"))
                .contains("Read 1 file")
                .doesNotContain("unread");
    }

    @Test
    void aPolicyThatOnlyBeginsLikeAMergedOneIsAnError() throws IOException {
        Policies.write(folder, "b.yaml", "format: 1\nstrategy: classic\n" + POLICY);
        assertThat(CommandLine.run(folder, "check").output())
                .contains("[ERROR] b.yaml:2:1: invalid: `strategy` is not a key");
    }

    private Path zip(String name, String... pathsAndTexts) throws IOException {
        Path zip = folder.resolve(".zips").resolve(name);
        AtomicFiles.write(zip, out -> Bundles.write(Policies.files(pathsAndTexts), List.of(), out));
        return zip;
    }

    @Test
    void inABundleItIsAWarning() throws IOException {
        Path zip =
                zip("b.zip", "legal.yaml", POLICY, "more.yaml.txt", POLICY, ".old/a.yaml", POLICY, "README", "Rules.");
        assertThat(check("--bundles", zip + "," + zip))
                .contains("[WARNING] b.zip!/more.yaml.txt", "[WARNING] b.zip!/.old/a.yaml", "Read 2 files")
                .doesNotContain("README");
    }

    @Test
    void aBundleThatWasChangedIsRefused() throws IOException {
        Path zip = zip("b.zip", "legal.yaml", POLICY);
        Files.writeString(zip, Files.readString(zip, ISO_8859_1).replace("id: r", "id: s"), ISO_8859_1);
        assertThat(CommandLine.run(folder, "check", "--bundles", zip.toString()).output())
                .contains("[ERROR] b.zip!/legal.yaml", "it is damaged");
    }

    @Test
    void twoBundlesOfOneNameAreTwoSources() throws IOException {
        String zips =
                zip("a/p.zip", "legal.yaml", POLICY) + "," + zip("b/p.zip", "legal.yaml", "rules: {id: s, then: x}");
        assertThat(CommandLine.run(folder, "check", "--bundles", zips).output())
                .contains("two sources: .zips/a/p.zip and .zips/b/p.zip");
    }

    @Test
    void aBundleForTestsAddsNamesButNoRules() throws IOException {
        PolicySources sources = PolicySources.standalone(folder, folder, List.of(), List.of(), folder.resolve("out"))
                .with(new PolicySources.Dependencies(
                        List.of(
                                new PolicySources.Bundle(
                                        "g:names:1", zip("n.zip", "n.yaml", "attributes: {y: boolean}"), false),
                                new PolicySources.Bundle(
                                        "g:rules:1", zip("r.zip", "r.yaml", "rules: {id: fixture, then: y}"), false)),
                        List.of(),
                        false));
        CheckResult result = new Goals(sources, Log.SILENT).inspect(RunOptions.defaults());
        assertThat(Policies.yaml(result)).contains("\"y\": boolean").doesNotContain("fixture");
        assertThat(ConsoleReport.text(result))
                .contains("[WARNING]", "the rules of g:rules:1 were not read: its scope is `test`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"attributes: {y: boolean}", "examples: [{expect: x}]", "exclusive: [[x, y]]"})
    void aPolicyWithoutRulesIsNamedToo(String text) throws IOException {
        Policies.write(folder, "legal.txt", text);
        assertThat(check()).contains("`legal.txt` was not read");
    }
}
