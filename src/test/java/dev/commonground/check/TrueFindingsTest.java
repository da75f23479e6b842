package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Findings whose headline, advice or blame is easily wrong. */
class TrueFindingsTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);
    private static final String SECURITY = """
            attributes: {env: {values: [dev, prod], input: true}, hotfix: boolean, review: [none, two]}
            rules:
              - {id: prod, when: {env: prod}, then: {review: two}%s}
              - {id: dev, when: {env: dev}, then: {review: none}}
            """;
    private static final String FAST_LANE =
            "attributes: {fastLane: boolean}\nexclusive: [{fastLane: true, review: two}]\n";

    private static List<String> messages(CheckResult result, CheckType check) {
        return Policies.findings(result, check).stream()
                .map(FindingText::message)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", wins: highest"})
    void aDuplicateIsNotSaidToBeNeeded(String wins) {
        CheckResult result = Policies.run("""
                attributes: {owner: boolean, access: {values: [none, read]%s}}
                rules:
                  - {id: fallback, then: {access: none}}
                  - {id: first, when: owner, then: {access: read}}
                  - {id: second, when: owner, then: {access: read}}
                """.formatted(wins));

        assertThat(messages(result, RedundantCheck.TYPE))
                .singleElement()
                .asString()
                .contains("Fix: remove a/second.")
                .doesNotContain("fallback");
    }

    @Test
    void aHeadlineNamesTheConclusionIfTheRuleStillDecidesAnother() {
        String policy = """
                wins: last
                attributes: {pin: boolean, group: [pins, all], days: integer}
                rules: [{id: pins, when: pin, then: %s}, {id: all, then: {group: all}}]
                """;

        assertThat(messages(Policies.run(policy.formatted("{group: pins}")), NeverAppliesCheck.TYPE))
                .singleElement()
                .asString()
                .startsWith("a/pins never wins");
        assertThat(messages(Policies.run(policy.formatted("{group: pins, days: 5}")), NeverAppliesCheck.TYPE))
                .singleElement()
                .asString()
                .startsWith("the `group = pins` of a/pins never wins");
    }

    @Test
    void underClassicAValueThatNeverOccursDoesNotMakeAFinalRuleDead() {
        CheckResult result = Policies.run(STRICT.withStrategy("classic"), Map.of("a.yaml", """
                attributes: {env: [dev, prod], risk: [low, medium, high], review: [one, two]}
                rules:
                  - {id: dev, when: {env: dev}, then: {risk: low}}
                  - {id: prod, when: {env: prod}, then: {risk: high}}
                  - {id: two, when: {risk: [medium, high]}, then: {review: two}, final: true}
                """));

        assertThat(result.passed()).isTrue();
        assertThat(messages(result, NeverAppliesCheck.TYPE))
                .singleElement()
                .asString()
                .startsWith("a/two never applies when risk = medium, though");
    }

    @Test
    void aYieldThatCancelsAnotherIsUsed() {
        CheckResult result = Policies.runFiles(
                "security.yaml",
                """
                attributes: {hotfix: boolean, payments: boolean, approvals: {type: integer, wins: highest}}
                rules: [{id: payments, when: payments, then: {approvals: 2}, yieldsTo: release/*}]
                """,
                "release.yaml",
                "rules: [{id: hotfix, when: hotfix, then: {approvals: 0}, yieldsTo: security/payments}]");

        assertThat(Policies.findings(result, UnusedYieldCheck.TYPE))
                .flatMap(Finding::ruleIds)
                .containsExactly("security/payments");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x y z", "x x x"})
    void rulesThatGiveWayInARingAreOneFinding(String conditions) {
        CheckResult result = Policies.run("""
                attributes: {x: boolean, y: boolean, z: boolean, n: {type: integer, wins: highest}}
                rules:
                  - {id: base, then: {n: 0}}
                  - {id: one, when: %s, then: {n: 1}}
                  - {id: two, when: %s, then: {n: 2}}
                  - {id: three, when: %s, then: {n: 3}, yieldsTo: one}
                """.formatted((Object[]) conditions.split(" ", -1)));

        assertThat(Policies.troubles(result)).containsExactly("gap");
        assertThat(messages(result, GapCheck.TYPE).get(0))
                .startsWith("a/one, a/two and a/three give way to each other in a ring")
                .contains(
                        "a/one gives way to a/two, by `wins`.", "a/three yields to a/one.", "a `yieldsTo` of a/three");
    }

    @Test
    void aGroupThatBreaksAFinalRuleAndAGuaranteeIsBlamedOnItsAuthor() {
        CheckResult result = Policies.runFiles(
                "security.yaml",
                SECURITY.formatted(", final: true") + "guarantees: [{id: g, when: {env: prod}, expect: {review: two}}]",
                "release.yaml",
                FAST_LANE);

        assertThat(Policies.errors(result)).hasSize(2).allSatisfy(finding -> {
            assertThat(FindingText.message(finding))
                    .contains("By a group of `exclusive` from release (release.yaml:2)");
            assertThat(finding.fix().changes()).isEmpty();
        });
    }

    @Test
    void conditionsThatAGroupMakesImpossibleLeadToTheGroup() {
        CheckResult result = Policies.runFiles(
                "security.yaml",
                SECURITY.formatted("") + "  - {id: both, when: {env: prod, hotfix: true}, then: {review: two}}",
                "release.yaml",
                "exclusive: [{hotfix: true, env: prod}]");

        assertThat(Policies.errors(result))
                .map(Wording::title)
                .singleElement()
                .asString()
                .endsWith("in release.yaml:1");
    }

    @Test
    void anExceptionThroughAGroupThatLeavesNoAnswerFailsAStrictRun() {
        Map<String, String> files = Map.of(
                "security.yaml",
                SECURITY.formatted(""),
                "release.yaml",
                FAST_LANE + "rules: [{id: hotfix, when: {env: prod, hotfix: true}, then: fastLane}]");

        assertThat(Policies.troubles(Policies.run(RunOptions.defaults(), files)))
                .isEmpty();
        assertThat(Policies.errors(Policies.run(STRICT, files)))
                .map(FindingText::message)
                .singleElement()
                .asString()
                .startsWith("security/prod gives way to release/hotfix, and then nothing decides `review`")
                .contains("There is no answer when: env = prod, hotfix", "from release (release.yaml:2)");
    }

    @Test
    void aFlagThatASharedGroupRulesOutNeedsNoValue() {
        Map<String, String> files = Map.of(
                "vocabulary.yaml",
                        "attributes: {risky: boolean, allow: boolean, deny: boolean}\nexclusive: [{allow: true, deny: true}]",
                "platform.yaml", "rules: [{id: open, then: allow}]",
                "security.yaml", "rules: [{id: risky, when: risky, then: deny}]");

        assertThat(Policies.run(STRICT, files).passed()).isTrue();
    }
}
