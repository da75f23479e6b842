package dev.commonground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.PolicyException;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the product to what release 1 made of the samples under {@code format-1}, which are never rewritten. */
class ReleaseOneOutputTest {
    private static final Path FORMAT_ONE = Release.ONE.resolve("");
    private static final List<String> MERGED = List.of("merged-policy.yaml", "merged-policy.json");

    @TempDir
    Path output;

    @ParameterizedTest
    @CsvFileSource(resources = "/format-1/exit-codes.csv", numLinesToSkip = 1)
    void theSamePoliciesGiveTheSameResults(String sample, String strategy, int exit) throws IOException {
        Path folder = FORMAT_ONE.resolve("samples").resolve(sample);
        CommandLine run = CommandLine.run(
                folder.resolve("policies"), "merge", "--strategy", strategy, "--output", output.toString());
        assertThat(run.exit()).as(run.output()).isEqualTo(exit);
        assertSameOutput(folder.resolve(strategy));
    }

    @Test
    void aBundleOpens(@TempDir Path empty) throws IOException {
        Path zip = FORMAT_ONE.resolve("bundle/quickstart.zip");
        CommandLine run = CommandLine.run(empty, "merge", "--bundles", zip.toString(), "--output", output.toString());
        assertThat(run.exit()).as(run.output()).isZero();
        assertSameOutput(FORMAT_ONE.resolve("bundle"));
    }

    static List<Path> mergedPolicies() throws IOException {
        try (Stream<Path> files = Files.walk(FORMAT_ONE.resolve("samples"))) {
            return files.filter(file -> MERGED.contains(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("mergedPolicies")
    void aMergedPolicyDecidesAsItDid(Path file) throws IOException {
        MergedPolicy policy = MergedPolicy.load(file);
        List<String> recorded = Files.readAllLines(file.resolveSibling("decisions.txt"));
        assertThat(recorded).isNotEmpty().allSatisfy(line -> {
            String facts = line.substring(0, line.indexOf(" => "));
            assertThat(facts + " => " + decide(policy, facts)).isEqualTo(line);
        });
    }

    private static String decide(MergedPolicy policy, String facts) {
        Map<String, String> given = new LinkedHashMap<>();
        Stream.of(facts.split("; ", -1))
                .filter(fact -> !fact.isEmpty())
                .map(fact -> fact.split("=", 2))
                .forEach(fact -> given.put(fact[0], fact[1]));
        try {
            return policy.decide(given).outcomes().stream()
                    .map(outcome -> outcome.attribute() + " " + outcome.status() + " " + answer(outcome))
                    .collect(Collectors.joining("; "));
        } catch (PolicyException e) {
            return "refused";
        }
    }

    private static Object answer(Outcome outcome) {
        return switch (outcome.status()) {
            case DECIDED -> outcome.value() + " " + outcome.rules();
            case UNDECIDED -> outcome.missingFacts();
            case CONTRADICTORY ->
                outcome.sides().stream()
                        .map(side -> side.attribute() + "=" + side.value() + " " + side.rules())
                        .toList();
        };
    }

    private void assertSameOutput(Path released) throws IOException {
        for (String name : MERGED) {
            if (Files.exists(released.resolve(name))) {
                assertThat(output.resolve(name)).hasSameBinaryContentAs(released.resolve(name));
            } else {
                assertThat(output.resolve(name)).doesNotExist();
            }
        }
        Release.assertKeeps(
                JsonTree.of(released.resolve("report.json")),
                Release.ONE.withoutLaterChecks(JsonTree.of(output.resolve("report.json"))),
                "");
    }
}
