package dev.commonground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the product to what release 2 made of the samples under {@code format-2}: in behaviour, not in bytes. */
class ReleaseTwoOutputTest {
    @TempDir
    Path output;

    @ParameterizedTest
    @CsvFileSource(resources = "/format-2/exit-codes.csv", numLinesToSkip = 1)
    void theSamePoliciesPassAndDecideAsTheyDid(String sample, String flags, int exit) throws IOException {
        Path folder = Release.TWO.resolve("samples/" + sample);

        CommandLine run = run(folder.resolve("policies"), "merge " + flags);

        assertThat(run.exit()).as(run.output()).isEqualTo(exit);
        Release.assertKeeps(
                JsonTree.of(folder.resolve("report.json")),
                Release.TWO.withoutLaterChecks(JsonTree.of(output.resolve("report.json"))),
                "");
        assertThat(JsonTree.of(output.resolve("merged-policy.json"))
                        .get("format")
                        .asInt())
                .isEqualTo(2);
        assertDecidesAsRecorded(output.resolve("merged-policy.json"), folder);
    }

    static List<Path> mergedPolicies() throws IOException {
        try (Stream<Path> files = Files.walk(Release.TWO.resolve(""))) {
            return files.filter(file -> file.getFileName().toString().startsWith("merged-policy."))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("mergedPolicies")
    void aStoredMergedPolicyDecidesAsItDid(Path file) throws IOException {
        assertDecidesAsRecorded(file, file.getParent());
    }

    @Test
    void aBundleWithTablesOpens(@TempDir Path empty) throws IOException {
        CommandLine run = CommandLine.run(
                empty,
                "merge",
                "--strict",
                "--bundles",
                Release.TWO.resolve("tables.zip").toString(),
                "--output",
                output.toString());

        assertThat(run.exit()).as(run.output()).isZero();
        assertDecidesAsRecorded(output.resolve("merged-policy.json"), Release.TWO.resolve("samples/tables"));
    }

    @Test
    void aBaselineCoversWhatItWasMadeFor() throws IOException {
        Path folder = Release.TWO.resolve("baseline");

        CommandLine run = run(folder, "check policies --strict --fail-on warning --baseline baseline.jsonl");

        assertThat(run.exit()).as(run.output()).isZero();
        Release.assertKeeps(
                JsonTree.of(folder.resolve("report.json")).get("baselined"),
                JsonTree.of(output.resolve("report.json")).get("baselined"),
                "");
        assertThat(run.output()).doesNotContain("no longer occurs");
        assertThat(run.output().lines().filter(line -> line.contains("old-baseline")))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"'z10,> 10', 'z10,>= 10', 0", "'z12,> 12', 'z12,> 13', 1"})
    void aBaselineLetsACaseBeMendedAndNotWidened(String row, String edited, int exit, @TempDir Path copy)
            throws IOException {
        Path folder = Release.TWO.resolve("baseline");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Policies.write(
                        copy,
                        folder.relativize(file).toString(),
                        Files.readString(file).replace(row, edited));
            }
        }

        CommandLine run = run(copy, "check policies --strict --baseline baseline.jsonl");

        assertThat(run.exit()).as(run.output()).isEqualTo(exit);
    }

    @Test
    void aDiffKeepsItsFields() throws IOException {
        Path folder = Release.TWO.resolve("diff");

        CommandLine run = run(folder, "diff ../samples/promises/merged-policy.json after --exit-code");

        assertThat(run.exit()).as(run.output()).isOne();
        Release.assertKeeps(JsonTree.of(folder.resolve("diff.json")), JsonTree.of(output.resolve("diff.json")), "");
    }

    private CommandLine run(Path folder, String command) {
        return CommandLine.run(
                folder,
                Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--output", output.toString()))
                        .toArray(String[]::new));
    }

    private static void assertDecidesAsRecorded(Path merged, Path sample) throws IOException {
        List<String> recorded = Files.readAllLines(sample.resolve("answers.jsonl"));
        List<String> answers = CommandLine.withInput(
                        Files.readString(sample.resolve("facts.jsonl")), sample, "decide", merged.toString())
                .output()
                .lines()
                .toList();

        assertThat(answers).isNotEmpty().hasSameSizeAs(recorded);
        for (int line = 0; line < recorded.size(); line++) {
            Release.assertKeeps(JsonTree.of(recorded.get(line)), JsonTree.of(answers.get(line)), "line " + (line + 1));
        }
    }
}
