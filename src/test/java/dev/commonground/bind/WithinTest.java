package dev.commonground.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.MergedPolicy;
import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithinTest {
    private static final String DECLARED =
            "attributes: {x: {type: number, within: [0, \"(1..2]\"]}, y: {values: [a, b], required: true}}\n";

    @Test
    void onlyTheValuesWithinCount() {
        CheckResult result = Policies.run(
                DECLARED + "rules: [{id: a, when: {x: 0}, then: {y: a}}, {id: b, when: {x: '> 1'}, then: {y: b}}]");
        assertThat(result.findings()).isEmpty();
        for (String text : List.of(Policies.yaml(result), Policies.json(result))) {
            MergedPolicy policy = Policies.load(text);
            assertThat(policy.decide(Map.of("x", 1.5)).get("y").value()).isEqualTo("b");
            for (Object outside : List.of(1, 0.5, -1, 2.1)) {
                assertThatThrownBy(() -> policy.decide(Map.of("x", outside)))
                        .hasMessageContaining("write a value within 0, (1..2]");
            }
        }
    }

    @Test
    void aHoleLiesWithin() {
        CheckResult result = Policies.run(DECLARED + "rules: [{id: a, when: {x: '< 2'}, then: {y: a}}]");
        assertThat(Policies.details(result.findings().get(0))).containsExactly("No rule decides it when x = 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {type: integer, within: ["(1..2)"]}  | no value lies in `(1..2)`
    {type: number, within: ["[1..1)"]}   | no value lies in `[1..1)`
    {type: number, within: [1], min: 0}  | in place of `min` and `max`
    {type: text, within: [a]}            | of an integer, a number, a date, a time of day
    """)
    void refuses(String declaration, String cause) {
        assertThat(ConsoleReport.text(Policies.run("attributes: {x: " + declaration + "}")))
                .contains("[ERROR]", cause);
    }
}
