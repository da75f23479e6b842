package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Completeness;
import dev.commonground.analysis.Overlaps;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.merge.MergeResult;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.NaiveMerge;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.policy.Strategy;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.HardPolicies;
import dev.commonground.testing.Policies;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnansweredTest {
    private static Set<String> reported(CheckResult result) {
        return Policies.findings(result, UnansweredCheck.TYPE).stream()
                .map(Finding::subject)
                .collect(Collectors.toSet());
    }

    private static boolean lacksAValue(NaiveMerge naive, Field field, Map<String, Object> facts) {
        return field.slots().stream()
                .anyMatch(slot -> naive.decide(facts).valuesOf(slot).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsWhatTheOracleFinds(boolean areRequired) {
        Map<Boolean, Integer> seen = new HashMap<>();
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            if (areRequired) {
                policy.files.compute(
                        "vocabulary.yaml",
                        (name, text) -> text.replace("zdown: boolean", "zdown: {type: boolean}")
                                .replaceAll("(?m)^(  (up|zdown): \\{)", "$1required: true, "));
            }
            NaiveMerge naive = new NaiveMerge(policy);
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            if (!result.isMerged() || naive.hasCircle) {
                return;
            }

            Set<String> withGaps = Policies.findings(result, GapCheck.TYPE).stream()
                    .map(finding -> finding.rules().get(0).then().attribute())
                    .collect(Collectors.toSet());
            for (Field field : policy.decisions) {
                long values = policy.rules.stream()
                        .filter(rule -> rule.field().equals(field))
                        .map(TypedPolicy.Item::value)
                        .distinct()
                        .count();
                boolean isAsked = areRequired
                        || (values > 1 && field.kind() != Field.Kind.SET && !withGaps.contains(field.name()));
                boolean isOpen = policy.fullSituations().stream().anyMatch(facts -> lacksAValue(naive, field, facts));
                assertThat(reported(result).contains(field.name()))
                        .as(ConsoleReport.text(result))
                        .isEqualTo(isAsked && isOpen);
                seen.merge(isOpen, isAsked ? 1 : 0, Integer::sum);
            }
            for (Finding finding : Policies.findings(result, UnansweredCheck.TYPE)) {
                assertThat(finding.severity()).isEqualTo(areRequired ? Severity.ERROR : Severity.NOTE);
                assertThat(policy.extensionsOf(policy.situationOf(finding)))
                        .as(FindingText.whole(finding))
                        .isNotEmpty()
                        .allMatch(facts -> lacksAValue(naive, policy.field(finding.subject()), facts));
            }
            compareRegions(policy, naive, result);
        });
        assertThat(seen.values()).hasSize(2).allMatch(times -> times > TypedPolicy.SEEDS / 100);
    }

    /** Each region is without a value throughout; and if they are said to be all, they are. */
    private static void compareRegions(TypedPolicy policy, NaiveMerge naive, CheckResult result) {
        MergeResult merge = MergeResult.of(result.policy(), Strategy.COMPLETE, RunOptions.DEFAULT_SOLVER_BUDGET);
        FactBinder binder = new FactBinder(merge.rules(), false);
        for (Completeness.Unanswered open : new Analysis(
                        result.policy(),
                        merge,
                        RunOptions.DEFAULT_SOLVER_BUDGET,
                        new Overlaps.Interest(rule -> null, 0, false),
                        Set.of())
                .completeness()
                .unanswered()) {
            for (Map<String, Object> facts : policy.fullSituations()) {
                boolean isInside = open.regions().stream().anyMatch(binder.of(facts)::ensures);
                if (isInside || open.isWhole()) {
                    assertThat(lacksAValue(naive, policy.field(open.attribute().name()), facts))
                            .as("%s in %s", facts, open.regions())
                            .isEqualTo(isInside);
                }
            }
        }
    }

    private static final String TARIFF = """
            attributes: {env: [dev, prod], lines: {type: integer, min: 0}, path: text, n: {type: integer%s}}
            rules:
              - {id: small, when: {lines: "< 10"}, then: {n: 0}}
              - {id: large, when: {lines: 50..999}, then: {n: 2}}
              - {id: prod, when: {lines: 10..49, env: prod}, then: {n: 1}}
              - {id: docs, when: {lines: ">= 1000", path: "docs/**"}, then: {n: 1}}
            """;

    @Test
    void showsFewRegionsInTheOwnersWords() {
        assertThat(Policies.run(TARIFF.formatted(", required: true")).findings())
                .singleElement()
                .satisfies(finding -> assertThat(Policies.details(finding))
                        .containsExactly(
                                "No rule decides it when env = dev and lines in 10..49",
                                "No rule decides it when lines >= 1000 and path does not match docs/**"));
        assertThat(Policies.run(TARIFF.formatted("")).findings())
                .map(Finding::severity)
                .containsExactly(Severity.NOTE);
        assertThat(Policies.run(TARIFF.formatted(", required: false")).findings())
                .isEmpty();
    }

    @Test
    void aRequiredAttributeNeedsRules() {
        assertThat(Policies.errors(Policies.run(
                        "attributes: {x: boolean, n: {type: integer, required: true}}\nrules: {id: r, then: x}")))
                .map(Wording::title)
                .containsExactly("`n` is required, but no rule concludes it");
    }

    @Test
    void aRequiredAttributeOnWhichTheSolverGivesUpIsAnError() {
        Map<String, String> files = Map.of(
                "a.yaml",
                HardPolicies.pigeons(),
                "b.yaml",
                "attributes: {out: {type: boolean, required: true}}\nrules: {id: r, when: crowded, then: out}");
        assertThat(Policies.errors(Policies.run(RunOptions.defaults().withSolverBudget(1), files)))
                .map(Wording::title)
                .containsExactly("the solver gave up on whether every situation gives `out` a value");
        assertThat(Policies.errors(Policies.run(RunOptions.defaults(), files))).isEmpty();
    }

    @Test
    void theAdviceToAddADefaultSaysWhatWinsMakesOfIt() {
        assertThat(Policies.run(TARIFF.formatted(", wins: highest")).findings())
                .map(FindingText::message)
                .singleElement()
                .asString()
                .contains("Since the highest `n` wins, a default also replaces");
    }

    @Test
    void anInputThatAGroupLeavesNoValueIsMissingThere() {
        CheckResult result = Policies.run("""
                attributes: {legacy: boolean, tier: [gold, silver], review: {values: [one, two], required: true}}
                exclusive: [{legacy: true, tier: [gold, silver]}]
                rules:
                  - {id: gold, when: {tier: gold}, then: {review: two}}
                  - {id: silver, when: {tier: silver}, then: {review: one}}
                """);

        assertThat(Policies.errors(result))
                .singleElement()
                .satisfies(
                        finding -> assertThat(Policies.details(finding)).startsWith("No rule decides it when legacy"));
    }

    @Test
    void switchingTheNotesOffLeavesRequiredOn() {
        RunOptions quiet = RunOptions.defaults().withSeverity("unanswered", "off");

        assertThat(Policies.run(quiet, Map.of("a.yaml", TARIFF.formatted(""))).findings())
                .isEmpty();
        assertThat(Policies.run(quiet, Map.of("a.yaml", TARIFF.formatted(", required: true")))
                        .passed())
                .isFalse();
        assertThat(Policies.run(
                                quiet,
                                Map.of(
                                        "a.yaml",
                                        "attributes: {n: {type: number, required: true}}",
                                        "t.csv",
                                        "size,n\n< 1,1\n> 1,2\n"))
                        .passed())
                .isFalse();
    }
}
