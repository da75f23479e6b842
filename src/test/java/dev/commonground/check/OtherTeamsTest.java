package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Wording;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which one team's file could weaken another's promise, each of which a strict run must stop. */
class OtherTeamsTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);
    private static final String MODEL = """
            <definitions xmlns="https://www.omg.org/spec/DMN/20230324/MODEL/"><decision name="%s"><decisionTable>
              <input><inputExpression typeRef="number"><text>amount</text></inputExpression>%s</input>
              <output typeRef="string"><outputValues><text>"low","high"</text></outputValues></output>
              <rule><inputEntry><text>&lt; 100</text></inputEntry><outputEntry><text>"low"</text></outputEntry></rule>
              <rule><inputEntry><text>&gt;= 100</text></inputEntry><outputEntry><text>"high"</text></outputEntry></rule>
            </decisionTable></decision></definitions>
            """;

    private static final String PROMISE = "guarantees: [{id: large, when: {amount: '>= 100'}, expect: {risk: high}}]";

    private static CheckResult strict(String... namesAndTexts) {
        return Policies.run(STRICT, Policies.files(namesAndTexts));
    }

    private static CheckResult besideAModel(String... namesAndTexts) {
        return strict(Stream.concat(
                        Stream.of("security/risk.dmn", MODEL.formatted("risk", ""), "security/g.yaml", PROMISE),
                        Stream.of(namesAndTexts))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "risk: {values: [low, high], decidedBy: [security, release]}",
                "risk: {values: [low, high], wins: lowest}",
                "risk: {values: [low, high], required: false}",
                "amount: {type: number, max: 200}",
                "amount: {type: number, input: true}",
                "amount: {type: integer}"
            })
    void aSecondDeclarationOfWhatAModelDeclaresNeedsItsOwnersWord(String declaration) {

        String declaring = "attributes: {" + declaration + "}";

        assertThat(Policies.troubles(besideAModel("release/a.yaml", declaring))).containsExactly("redeclared");
        assertThat(besideAModel("release/a.yaml", declaring, "security/a.yaml", declaring)
                        .passed())
                .isTrue();
        assertThat(besideAModel("vocabulary.yaml", declaring).passed()).isTrue();
    }

    @Test
    void aDeclarationThatSaysWhatTheModelSaysIsNoFinding() {
        assertThat(besideAModel("release/a.yaml", "attributes: {amount: {type: number}, risk: [low, high]}")
                        .findings())
                .isEmpty();
    }

    @Test
    void anotherTeamsModelCannotBoundAnInput() {
        CheckResult result = besideAModel(
                "release/size.dmn", MODEL.formatted("size", "<inputValues><text>[0..200]</text></inputValues>"));

        assertThat(Policies.errors(result))
                .map(Wording::title)
                .containsExactly("release declares `amount` otherwise than the table security/risk of security");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "guarantees: [{id: g, when: {env: prod}, expect: review}]",
                "---\nattributes: {logged: {type: boolean, required: true}}\nrules: [{id: log, then: logged}]",
                "---\nattributes: {logged: boolean}\nrules: [{id: log, then: logged, final: true}]"
            })
    void aGroupCannotTakeFactsOutOfAPromise(String promise) {
        String security =
                "attributes: {env: [dev, prod], hotfix: boolean, review: boolean}\nrules: [{id: r, when: {env: prod}, then: review}]\n"
                        + promise;
        String group = "exclusive: [{env: prod, hotfix: true}]";

        assertThat(Policies.troubles(strict("security/a.yaml", security, "release/a.yaml", group)))
                .containsExactly("foreign-group");
        assertThat(strict("security/a.yaml", security, "security/b.yaml", group).passed())
                .isTrue();
        assertThat(strict(
                                "security/a.yaml",
                                security,
                                "release/a.yaml",
                                "attributes: {own: boolean}\nexclusive: [{env: prod, own: true}]")
                        .passed())
                .isTrue();
    }

    @Test
    void anOverlapUpstreamOfAFinalRuleCannotBeAcceptedByOthersAlone() {
        String security = """
                attributes: {env: [dev, prod], hotfix: boolean, risky: {type: boolean, decidedBy: [security, release]}, review: [none, two]}
                rules:
                  - {id: prod, when: {env: prod}, then: risky%s}
                  - {id: two, when: risky, then: {review: two}, final: true}
                """;
        String release = "rules: [{id: hotfix, when: hotfix, then: not risky, accept: {overlap: Rare.}}]";

        assertThat(Policies.errors(strict("security.yaml", security.formatted(""), "release.yaml", release)))
                .map(FindingText::message)
                .singleElement()
                .asString()
                .startsWith("the final rule security/two rests on `risky`, about which release accepts a contradiction")
                .contains("`review` is contradictory when: env = prod, hotfix");
        CheckResult agreed =
                strict("security.yaml", security.formatted(", accept: {overlap: Agreed.}"), "release.yaml", release);
        assertThat(Policies.troubles(agreed)).isEmpty();
    }
}
