package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.export.MergedFormat;
import dev.commonground.model.RandomPolicies;
import dev.commonground.read.InputFile;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A policy has one meaning, whichever types and keys it happens to use elsewhere. */
class UnusedDeclarationTest {
    private static final List<String> UNUSED =
            List.of("integer", "text", "set", "{values: [a, b], ordered: true}", "{type: boolean, input: true}");

    private static final String SHARED = """
attributes: {env: [dev, staging, prod], hotfix: boolean, canary: boolean, review: boolean}
rules:
  - {id: default, then: review}
  - {id: early-hotfix, when: {env: [dev, staging], hotfix: true}, then: not review}
  - {id: shared, when: {env: [staging, prod]}, then: review%s}
  - {id: staging-hotfix, when: {env: staging, hotfix: true}, then: not review, accept: {redundant: On purpose.}}
""";

    @Test
    void changesNoFindingAndNoMergedRule() {
        int withRedundancy = 0;
        for (int seed = 0; seed < RandomPolicies.SEEDS; seed++) {
            List<InputFile> files = new ArrayList<>(RandomPolicies.small(seed).files());
            CheckResult without = Policies.run(RunOptions.defaults(), files);
            files.addAll(Policies.files("unused.yaml", "attributes: {zzz: " + UNUSED.get(seed % UNUSED.size()) + "}"));
            CheckResult with = Policies.run(RunOptions.defaults(), files);

            assertThat(outcome(with)).as("seed %d", seed).isEqualTo(outcome(without));
            withRedundancy += Policies.findings(with, RedundantCheck.TYPE).isEmpty() ? 0 : 1;
        }
        assertThat(withRedundancy).isGreaterThan(RandomPolicies.SEEDS / 20);
    }

    private static List<Object> outcome(CheckResult result) {
        return List.of(
                result.verdict(),
                Lists.map(result.findings(), finding -> finding.severity() + FindingText.whole(finding)),
                result.isMerged()
                        ? Policies.yaml(result.merged(), MergedFormat.TWO).replaceFirst("\n  zzz: .*", "")
                        : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "attributes: {unused: integer}"})
    void whatOnlyTheStrongerTestFindsIsANoteEvenIfTheCheckIsAnError(String other) {
        CheckResult result = Policies.run(
                RunOptions.defaults()
                        .withSeverity("redundant", "error")
                        .withFailOn("warning")
                        .withStrict(true),
                Map.of("a.yaml", SHARED.formatted(""), "b.yaml", other));

        assertThat(Policies.findings(result, RedundantCheck.TYPE))
                .map(Finding::severity, Wording::title)
                .containsExactly(tuple(Severity.NOTE, "a/shared already follows from a/default"));
        assertThat(result.passed()).isTrue();
    }

    @Test
    void whatSuchARuleAcceptsFailsNoBuild() {
        CheckResult result = Policies.run(SHARED.formatted(", accept: {overlap: It is known.}"));

        assertThat(Policies.findings(result, UnusedAcceptCheck.TYPE))
                .map(Finding::severity)
                .containsExactly(Severity.NOTE);
    }

    /** Each follows from the other, one only by the stronger test. Release 2 passed each of these, with or without a typed attribute. */
    @ParameterizedTest
    @CsvSource({"a, b, a", "b, a, b", "a, b, b"})
    void ofTwoRulesThatFollowFromEachOtherTheAcceptingOneGoes(String yielding, String other, String accepting) {
        UnaryOperator<String> accept = id -> id.equals(accepting) ? ", accept: {redundant: On purpose.}" : "";
        String text = """
attributes: {env: [dev, staging, prod], hotfix: boolean, review: boolean}
rules:
  - {id: %s, when: {env: [dev, staging]}, then: review, yieldsTo: [wide]%s}
  - {id: %s, when: {env: [dev, staging]}, then: review%s}
  - {id: narrow, when: {env: dev, hotfix: true}, then: not review, accept: {redundant: On purpose.}}
  - {id: wide, when: {env: [dev, prod], hotfix: true}, then: not review}
""";

        assertThat(Policies.troubles(
                        Policies.run(text.formatted(yielding, accept.apply(yielding), other, accept.apply(other)))))
                .isEmpty();
    }
}
