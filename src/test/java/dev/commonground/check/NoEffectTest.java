package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoEffectTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);
    private static final String VOCABULARY = "attributes: {a: boolean, b: boolean, n: integer, owners: {type: set}}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attributes: {x: {type: boolean, input: true, required: true}}                                                      | ERROR | `required` has no effect on the input `x`
            attributes: {x: {type: integer, input: true, wins: highest}}                                                       | NOTE  | `wins` has no effect on the input `x`
            {wins: last, rules: [{id: p, when: a, then: {owners: [p]}}, {id: q, when: b, then: {owners: [q]}}]}                | ERROR | `wins` has no effect on the set `owners`
            {wins: last, rules: [{id: p, when: a, then: {owners: [p], n: 1}}, {id: q, when: b, then: {owners: [q], n: 2}}]}    | NOTE  | `wins` has no effect on the set `owners`
            {wins: last, rules: [{id: p, when: a, then: {n: 1}}, {id: q, when: not a, then: {n: 2}}]}                          | NOTE  | `wins` has no effect here, since none of these rules gives way
            {wins: first}                                                                                                      | ERROR | `wins` has no effect here, since it orders only
            """)
    void isANoteThatStrictRaisesIfItMisleads(String file, Severity underStrict, String title) {
        Map<String, String> files = Map.of("v.yaml", VOCABULARY, "a.yaml", file);

        assertThat(Policies.findings(Policies.run(RunOptions.defaults(), files), NoEffectCheck.TYPE))
                .map(Finding::severity)
                .containsExactly(Severity.NOTE);
        assertThat(Policies.findings(Policies.run(STRICT, files), NoEffectCheck.TYPE))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.severity()).isEqualTo(underStrict);
                    assertThat(Wording.title(finding)).startsWith(title);
                });
    }

    @Test
    void aWinnerThatOpposesTheOtherMemberReplacesIt() {
        CheckResult result = Policies.runFiles(
                "v.yaml",
                VOCABULARY,
                "a.yaml",
                "{wins: last, rules: [{id: p, when: a, then: {owners: [p]}}, {id: q, when: b, then: {owners: {has: [q], hasNone: [p]}}}]}");

        assertThat(result.findings()).isEmpty();
        assertThat(Policies.answer(result, "owners", "a", true, "b", true)).isEqualTo("[q]");
    }
}
