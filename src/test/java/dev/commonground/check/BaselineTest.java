package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.run.RunOptions;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class BaselineTest {
    private static final String A = "  - {id: a, when: x, then: {review: one}}\n";
    private static final String B = "  - {id: b, when: y, then: {review: two}}\n";
    private static final String C = "  - {id: c, when: z, then: {review: two}}\n";

    @TempDir
    Path folder;

    private CommandLine run(String rules, String... flags) throws IOException {
        Policies.write(
                folder,
                "policies/vocabulary.yaml",
                "attributes:\n  review: [one, two]\n"
                        + Pattern.compile("(?<=when: )\\w+")
                                .matcher(rules)
                                .results()
                                .map(flag -> "  " + flag.group() + ": boolean\n")
                                .distinct()
                                .collect(Collectors.joining()));
        Policies.write(folder, "policies/p.yaml", "rules:\n" + rules);
        return CommandLine.run(
                folder,
                Stream.concat(Stream.of("check", "policies", "--strict"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private CommandLine record(String rules) throws IOException {
        return run(rules, "--write-baseline", "baseline.jsonl");
    }

    private CommandLine check(String rules) throws IOException {
        return run(rules, "--baseline", "baseline.jsonl");
    }

    private JsonNode report(String kind) throws IOException {
        return JsonTree.of(folder.resolve("target/common-ground/report." + kind));
    }

    @Test
    void letsRecordedFindingsPassAndKeepsTheVerdict() throws IOException {
        assertThat(run(A + B).exit()).isOne();
        assertThat(record(A + B).exit()).isZero();
        assertThat(Files.readAllLines(folder.resolve("baseline.jsonl")))
                .endsWith("{\"check\": \"overlap\", \"rules\": [\"p/a\", \"p/b\"], \"about\": \"review\"}");
        CommandLine moved = check("  # moved\n" + B + A);
        assertThat(moved.exit()).isZero();
        assertThat(moved.output()).contains("Verdict: overlaps", "baseline");
        assertThat(report("json").get("summary").get("baselined").asInt()).isOne();
    }

    @Test
    void aNewOpponentFailsAndIsTheOnlyOneShown() throws IOException {
        record(A + B);
        CommandLine run = check(A + B + C);
        assertThat(run.exit()).isOne();
        assertThat(run.output()).contains("p/c").doesNotContain("p/b");
        assertThat(report("sarif").findValuesAsString("baselineState")).contains("new", "unchanged");
        assertThat(report("sarif").at("/runs/0/results")).allSatisfy(result -> {
            boolean isLetThrough = result.get("baselineState").asString().equals("unchanged");
            assertThat(result.get("suppressions")).hasSize(isLetThrough ? 1 : 0);
            assertThat(result.get("level").asString().equals("error"))
                    .isEqualTo(!isLetThrough && result.get("ruleId").asString().equals("overlap"));
        });
    }

    @Test
    void aNewOpponentFailsAlsoAmongMoreThanAFindingLists() throws IOException {
        String many = A
                + IntStream.range(0, 60)
                        .mapToObj(i -> "  - {id: b" + i + ", when: y" + i + ", then: {review: two}}\n")
                        .collect(Collectors.joining());
        record(many);
        assertThat(check(many).exit()).isZero();
        assertThat(check(many + C).exit()).isOne();
    }

    @Test
    void reportsAnEntryThatNoLongerOccursAtItsLine() throws IOException {
        record(A + B + C);
        CommandLine run = check(A + B);
        assertThat(run.exit()).isZero();
        assertThat(run.output()).contains("baseline.jsonl:3:1: stale-baseline:", "p/c");
    }

    @Test
    void neverCoversABrokenGuarantee() throws IOException {
        String broken = A + "guarantees: [{id: g, when: x, expect: {review: two}}]\n";
        assertThat(record(broken).exit()).isOne();
        Files.writeString(
                folder.resolve("baseline.jsonl"),
                "{\"check\": \"guarantee\", \"rules\": [\"p/a\"], \"about\": \"review\"}\n",
                StandardOpenOption.APPEND);
        assertThat(check(broken).exit()).isOne();
    }

    @Test
    void neverCoversAnOverlapWithAFinalRule() throws IOException {
        assertThat(record(A.replace("id: a", "id: a, final: true") + B.replace("id: b", "id: b, final: true"))
                        .exit())
                .isOne();
    }

    @Test
    void isNotWrittenForRulesThatDoNotMerge() throws IOException {
        CommandLine run = record(A + B.replace("when: y", "when: x"));
        assertThat(run.exit()).isOne();
        assertThat(folder.resolve("baseline.jsonl")).doesNotExist();
    }

    @Test
    void refusesAFileThatIsMissingOrHasConflictMarkers() throws IOException {
        assertThat(check(A + B).exit()).isEqualTo(2);
        record(A + B);
        Files.writeString(folder.resolve("baseline.jsonl"), "<<<<<<< HEAD\n", StandardOpenOption.APPEND);
        CommandLine run = check(A + B);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.output()).contains("baseline.jsonl:3:");
    }

    @Test
    void aRandomPolicyPassesWithItsOwnBaselineAndNothingInItIsStale() {
        AtomicInteger needed = new AtomicInteger();
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 4, true, policy -> {
            RunOptions strict = RunOptions.defaults().withStrict(true);
            CheckResult recorded = Policies.run(strict.withBaseline(Baseline.RECORDING), policy.files);
            Map<Baseline.Entry, Place> entries = recorded.baselined().entries().stream()
                    .collect(Collectors.toMap(entry -> entry, entry -> new Place(SourceFile.named("baseline"), 1, 1)));
            Map<String, String> moved = new TreeMap<>(policy.files);
            moved.replaceAll((name, text) -> "# moved\n" + text);
            CheckResult again = Policies.run(strict.withBaseline(Baseline.of(entries, Baseline.FORMAT)), moved);
            assertThat(again.passed()).isEqualTo(recorded.passed());
            assertThat(again.verdict())
                    .isEqualTo(Policies.run(strict, policy.files).verdict());
            assertThat(Policies.findings(again, StaleBaselineCheck.TYPE)).isEmpty();
            needed.addAndGet(entries.isEmpty() || !again.passed() ? 0 : 1);
        });
        assertThat(needed).hasValueGreaterThan(TypedPolicy.SEEDS / 100);
    }
}
