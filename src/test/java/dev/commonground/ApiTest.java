package dev.commonground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.check.CheckResult;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private static final CommonGround QUICKSTART = CommonGround.policies(Path.of("it/quickstart/src/main/policies"));
    private final MergedPolicy policy = QUICKSTART.check().mergedPolicy().orElseThrow();

    private enum Env {
        PROD
    }

    @Test
    void mergesAndLoadsWhatItWrote(@TempDir Path out) {
        Report report = QUICKSTART.merge(out);
        assertThat(report.verdict()).isEqualTo("consistent");
        Outcome review = MergedPolicy.load(out.resolve("merged-policy.yaml"))
                .decide(Map.of("ENV", Env.PROD, "hotfix", false))
                .get("Review");
        assertThat(review).hasToString("review = two (security/prod-needs-two)");
    }

    @Test
    void aFailedRunHasFindingsAndNoPolicy() {
        Report report =
                QUICKSTART.severity("narrowed", "warning").failOn("warning").check();
        assertThat(report.passed()).isFalse();
        assertThat(report.mergedPolicy()).isEmpty();
        Report.Finding first = report.findings().get(0);
        assertThat(List.of(
                        first.check(),
                        first.severity(),
                        first.file(),
                        first.line(),
                        first.column(),
                        first.rules().get(0)))
                .containsExactly(
                        "narrowed",
                        "warning",
                        "it/quickstart/src/main/policies/platform.yaml",
                        2,
                        5,
                        "platform/one-review");
        assertThat(report.toString()).contains(first.message());
    }

    @Test
    void theSituationOfAFindingCanBeReplayed() {
        Report report = CommonGround.policies(Path.of("src/test/resources/cases/overlap/policies"))
                .check();
        Outcome outcome = report.mergedPolicy()
                .orElseThrow()
                .decide(report.findings().get(0).situation())
                .get("review");
        assertThat(outcome.sides())
                .flatMap(Outcome.Side::rules)
                .containsExactlyInAnyOrderElementsOf(report.findings().get(0).rules());
        assertThatThrownBy(outcome::value).isInstanceOf(PolicyException.class).hasMessageContaining("contradictory");
    }

    @Test
    void aFactThatIsNotGivenIsUnknownUnlessAskedOtherwise() {
        assertThat(policy.decide(Map.of("env", "prod")).get("review").missingFacts())
                .containsExactly("hotfix", "touchesPayments");
        assertThat(policy.withAbsentAsFalse()
                        .decide(Map.of("env", "prod"))
                        .get("review")
                        .value())
                .isEqualTo("two");
    }

    @Test
    void aFactAgainstARuleIsAContradiction() {
        assertThat(policy.decide(Map.of("env", "dev", "review", "two")).get("review"))
                .hasToString(
                        "review is contradictory: review = two (given) against review = none (platform/dev-is-free)");
    }

    @Test
    void mistakesSayWhatWasMeant() {
        assertThatThrownBy(() -> policy.decide(Map.of("hotfx", true)))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("did you mean `hotfix`?");
        assertThatThrownBy(() -> policy.decide(Map.of("env", "production")))
                .hasMessageContaining("did you mean `prod`?");
        assertThatThrownBy(() -> policy.decide(Map.of()).get("reviews"))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("did you mean `review`?");
        assertThatThrownBy(() -> policy.decide(Collections.singletonMap("env", null)))
                .hasMessageContaining("is null");
        assertThatThrownBy(() -> QUICKSTART.strategy("fast"))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("complete, classic");
        assertThatThrownBy(() -> QUICKSTART.includes("none/**").check())
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("no policy files");
    }

    @Test
    void loadsOnlyMergedPoliciesThatItCanRead() {
        assertThatThrownBy(() -> Policies.load("{\"format\": 4, \"ranges\": []}"))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("newer than this release");
        assertThatThrownBy(() -> MergedPolicy.load(Path.of("it/quickstart/src/main/policies/release.yaml")))
                .hasMessageContaining("not a merged policy");
        assertThatThrownBy(() -> MergedPolicy.load(Path.of("nowhere.yaml"))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> MergedPolicy.load((InputStream) null)).hasMessageContaining("class path");
    }

    @Test
    void threadsShareOnePolicy() {
        List<Map<String, ?>> facts =
                List.of(Map.of("env", "dev"), Map.of("env", "prod"), Map.of("env", "prod", "hotfix", false));
        List<String> alone =
                facts.stream().map(given -> policy.decide(given).toString()).toList();
        List<CompletableFuture<Boolean>> threads = IntStream.range(0, 4)
                .mapToObj(thread -> CompletableFuture.supplyAsync(
                        () -> IntStream.range(thread, 10_000)
                                .allMatch(i -> policy.decide(facts.get(i % 3))
                                        .toString()
                                        .equals(alone.get(i % 3))),
                        job -> new Thread(job).start()))
                .toList();
        assertThat(threads).allMatch(CompletableFuture::join);
    }

    @Test
    void aWrongArgumentIsNamed(@TempDir Path folder) throws IOException {
        Map<String, ThrowingCallable> calls = new LinkedHashMap<>();
        calls.put("`directory` is null", () -> CommonGround.policies(null));
        calls.put("`patterns` is null", () -> QUICKSTART.includes((String[]) null));
        calls.put("`patterns[1]` is null", () -> QUICKSTART.excludes("a", null));
        calls.put("`strategy` is null", () -> QUICKSTART.strategy(null));
        calls.put("`severity` is null", () -> QUICKSTART.failOn(null));
        calls.put("`check` is null", () -> QUICKSTART.severity(null, "off"));
        calls.put("argument `severity` is null", () -> QUICKSTART.severity("gap", null));
        calls.put("`solverBudget`", () -> QUICKSTART.solverBudget(0));
        calls.put("`outputDirectory` is null", () -> QUICKSTART.merge(null));
        calls.put("`file` is null", () -> MergedPolicy.load((Path) null));
        calls.put(folder + ":1:1: invalid: the file cannot be read", () -> MergedPolicy.load(folder));
        calls.put("`given` is null", () -> policy.decide(null));
        calls.put("a key of the facts is null", () -> policy.decide(Collections.singletonMap(null, true)));
        calls.put("`attribute` is null", () -> policy.decide(Map.of()).get(null));
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
            calls.put("`directory` is not on the default file system", () -> CommonGround.policies(zip.getPath("/")));
            calls.forEach((message, call) ->
                    assertThatThrownBy(call).isInstanceOf(PolicyException.class).hasMessageContaining(message));
        }
    }

    @Test
    void yamlThatBeginsLikeJsonStillLoads() {
        String text =
                "{\"format\": 1, strategy: complete, attributes: {x: boolean}, rules: [{id: a/b, then: x}], dropped: []}";
        assertThat(Policies.load(text).decide(Map.of()).get("x").value()).isEqualTo("true");
        assertThatThrownBy(() -> Policies.load("{\"format\": 1,\n"))
                .hasMessageMatching("merged policy:2:.*not valid JSON.*");
    }

    @Test
    void aValueThatRestsOnAConclusionAgainstAFactIsContradictory() {
        CheckResult result = Policies.run("""
                attributes: {risk: [low, high], review: boolean, audit: boolean}
                rules:
                  - {id: always, then: {risk: high}}
                  - {id: review, when: {risk: high}, then: review}
                  - {id: audit, when: {risk: low}, then: audit}
                """);
        assertThat(Policies.answer(result, "review", "risk", "low")).isEqualTo("CONTRADICTORY");
        assertThat(Policies.answer(result, "audit", "risk", "low")).isEqualTo("true");
    }
}
