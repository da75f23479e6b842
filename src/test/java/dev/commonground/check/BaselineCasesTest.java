package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.Policies;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An entry covers the cases that it records, and no others. */
class BaselineCasesTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);

    private static Baseline recorded(Map<String, String> files) {
        return Baseline.of(
                Policies.run(STRICT.withBaseline(Baseline.RECORDING), files).baselined().entries().stream()
                        .collect(
                                Collectors.toMap(entry -> entry, entry -> Place.startOf(SourceFile.named("baseline")))),
                Baseline.FORMAT);
    }

    private static CheckResult after(Map<String, String> before, Map<String, String> now) {
        return Policies.run(STRICT.withBaseline(recorded(before)), now);
    }

    @Test
    void aRequiredDecisionFailsJustIfSomeFactsNewlyLackItsValue() {
        Map<Boolean, Integer> seen = new HashMap<>();
        TypedPolicy.forSeeds(TypedPolicy.SEEDS, true, policy -> {
            policy.files.compute("vocabulary.yaml", (name, text) -> text.replace("  up: {", "  up: {required: true, "));
            Map<String, String> edited = policy.edited();
            CheckResult before = Policies.run(STRICT, policy.files);
            boolean isComparable = before.isMerged()
                    && !edited.containsKey("c.yaml")
                    && edited.get("vocabulary.yaml").equals(policy.files.get("vocabulary.yaml"));
            CheckResult now = isComparable ? after(policy.files, edited) : null;
            if (now == null
                    || !now.isMerged()
                    || now.policy().rules().stream()
                            .noneMatch(rule -> rule.then().attribute().name().equals("up"))) {
                return;
            }
            boolean grew = policy.fullSituations().stream()
                    .anyMatch(facts -> lacksAValue(now, facts) && !lacksAValue(before, facts));
            assertThat(Policies.findings(now, UnansweredCheck.TYPE).stream()
                            .anyMatch(finding -> finding.subject().equals("up")))
                    .as("%s\n%s\n%s", edited, recorded(policy.files).entries().keySet(), ConsoleReport.text(now))
                    .isEqualTo(grew);
            seen.merge(grew, now.baselined().entries().isEmpty() ? 0 : 1, Integer::sum);
        });

        assertThat(seen.values()).hasSize(2).allMatch(times -> times > TypedPolicy.SEEDS / 200);
    }

    private static boolean lacksAValue(CheckResult result, Map<String, Object> facts) {
        RuleSet rules = new RuleSet(result.merged());
        Evaluation evaluation = new Evaluator(rules).evaluate(new FactBinder(rules, false).of(facts));
        return rules.vocabulary().find("up").parts().stream()
                .anyMatch(part -> evaluation.claims(part).isEmpty());
    }

    private static Map<String, String> fees(String edit, String replacement) {
        String rows = IntStream.range(10, 40)
                .mapToObj("z%d,< %<d,1\nz%<d,> %<d,2\n"::formatted)
                .collect(Collectors.joining());
        return Map.of(
                "v.yaml",
                "attributes: {fee: {type: number, required: true}}",
                "fees.csv",
                "zone,weight,fee\n" + rows.replace(edit, replacement));
    }

    @Test
    void aWiderGapFailsAndIsShownHoweverManyThereAre() {
        assertThat(Policies.errors(after(fees("", ""), fees("z39,> 39", "z39,> 40"))))
                .singleElement()
                .satisfies(finding -> assertThat(Policies.details(finding))
                        .last()
                        .asString()
                        .contains("and not this one: weight = ", "zone = z39"));
    }

    @Test
    void mendingAGapPassesAndMakesItsEntryStale() {
        CheckResult result = after(fees("", ""), fees("z10,> 10", "z10,>= 10"));

        assertThat(result.passed()).isTrue();
        assertThat(Policies.findings(result, StaleBaselineCheck.TYPE))
                .map(Wording::title)
                .singleElement()
                .asString()
                .contains("{weight: 10, zone: z10}");
    }

    @Test
    void aGapOfARuleMayShrinkAndMayNotGrow() {
        Function<Integer, Map<String, String>> decidedFrom = size -> Map.of("a.yaml", """
                attributes: {size: number, risky: boolean, review: [one, two]}
                rules:
                  - {id: default, then: {review: one}}
                  - {id: risky, when: risky, then: {review: two}}
                  - {id: large, when: {size: ">= %d"}, then: risky}
                """.formatted(size));

        assertThat(after(decidedFrom.apply(10), decidedFrom.apply(5)).passed()).isTrue();
        assertThat(Policies.troubles(after(decidedFrom.apply(10), decidedFrom.apply(11))))
                .containsExactly("gap");
    }

    private static Map<String, String> exposed(String docs, String release) {
        return Map.of(
                "security.yaml", """
                attributes: {env: {values: [dev, test, prod], input: true}, hotfix: boolean, risky: boolean, review: [none, two]}
                rules: [{id: prod, when: {env: prod}, then: risky}, {id: two, when: risky, then: {review: two}, final: true}]
                """,
                "docs.yaml", docs.isEmpty() ? "" : "rules: [{id: calm, when: " + docs + ", then: not risky}]",
                "release.yaml", release.isEmpty() ? "" : "rules: [{id: calm, when: " + release + ", then: not risky}]");
    }

    @Test
    void aNewWayRoundAFinalRuleFails() {
        Map<String, String> before = exposed("{env: dev}", "");

        assertThat(Policies.errors(after(before, exposed("{env: dev}", "{env: prod, hotfix: true}"))))
                .flatMap(Finding::ruleIds)
                .containsExactly("security/two", "release/calm");
        assertThat(Policies.errors(after(before, exposed("{env: prod, hotfix: true}", ""))))
                .flatMap(Finding::ruleIds)
                .containsExactly("security/two", "docs/calm");
    }

    @Test
    void closingOrNarrowingOneWayRoundAFinalRulePasses() {
        Map<String, String> before = exposed("{env: [dev, test]}", "{env: prod, hotfix: true}");

        assertThat(after(before, exposed("", "{env: prod, hotfix: true}")).passed())
                .isTrue();
        assertThat(after(before, exposed("{env: dev}", "{env: prod, hotfix: true}"))
                        .passed())
                .isTrue();
    }

    @Test
    void aRowThatMeetsMoreRowsThanAFindingNamesIsRecordedWithAll() {
        IntFunction<Map<String, String>> upTo = last -> Map.of("t.dmn", """
                <definitions xmlns="https://www.omg.org/spec/DMN/20230324/MODEL/"><decision name="fee"><decisionTable>
                <input><inputExpression typeRef="number"><text>age</text></inputExpression></input><output/>%s</decisionTable></decision></definitions>
                """.formatted(
                        Stream.concat(IntStream.range(0, 30).mapToObj(String::valueOf), Stream.of("[0.." + last + "]"))
                                .map(
                                        "<rule><inputEntry><text>%s</text></inputEntry><outputEntry><text>5</text></outputEntry></rule>"
                                                ::formatted)
                                .collect(Collectors.joining())));

        assertThat(Policies.troubles(after(upTo.apply(25), upTo.apply(26)))).contains("hit-policy");
        assertThat(Policies.troubles(after(upTo.apply(25), upTo.apply(24)))).doesNotContain("hit-policy");
    }
}
