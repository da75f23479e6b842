package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Severity;
import dev.commonground.report.ConsoleReport;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice fits the rule as it is written, says which decisions it changes, and stays short. */
class AdviceTest {
    private static final String VOCABULARY =
            "attributes: {p: boolean, q: boolean, r: boolean, x: boolean, y: boolean}\nrules:\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{id: a, when: p, then: x}, {id: b, when: [p, q], then: [x, y]}]                                   | remove `x` from the `then` of a/b
            [{id: a, when: p, then: x}, {id: b, when: [p, q], then: x}, {id: c, when: not p, then: y, yieldsTo: b}] | remove a/b and its entry in the `yieldsTo` of a/c
            [{id: a, when: p, then: x}, {id: b, when: [p, q], then: x}, {id: c, when: q, then: not x}]         | keep it, since it is what narrows a/c
            [{id: a, when: p, then: x}, {id: b, when: [p, q], then: x, accept: {gap: Known.}}]                 | to the `accept` that a/b
            [{id: a, when: p, then: x, yieldsTo: []}, {id: b, when: q, then: not x}]                           | replace the `yieldsTo` of a/a
            [{id: a, when: p, then: x}, {id: b, when: [p, q], then: x, accept: {}}]                            | replace the `accept` of a/b
            [{id: a, when: p, then: x}, {id: b, when: q, then: not x}]                                         | inside the braces of a/a
            [{id: a, when: p, then: x}, {id: b, when: y, then: not x}, {id: c, when: q, then: y}]              | nor where no rule decides `y`
            [{id: a, then: x}, {id: b, when: y, then: not x}, {id: c, when: q, then: y}]                       | With `y`, a/b gives `not x` there; otherwise a/a gives `x`
            [{id: a, then: x}, {id: b, when: p, then: not x, yieldsTo: a}]                                     | a/b wins over a/a despite its `yieldsTo`
            [{id: a, when: p, then: not y}, {id: b, when: y, then: x}]                                         | `x` becomes an input
            [{id: a, when: p, then: x, final: true}, {id: b, when: [p, q], then: [not x, y]}]                  | remove `not x` from the `then` of a/b
            [{id: a, when: p, then: x, accept: {overlap: Fine.}}, {id: b, when: q, then: not x}, {id: c, when: r, then: not x}] | a/a accepts `overlap` with a/b, a/c.
            """)
    void says(String rules, String words) {
        assertThat(ConsoleReport.text(Policies.run(VOCABULARY + "  " + rules)).replaceAll("\\s+", " "))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - {id: a, then: x}\\n- {id: b, when: y, then: not x}\\n- {id: y-by-default, when: q, then: y} | '\\n'   | false
            - {id: a, when: p, then: x}\\n- id: b\\n  when: [p, q]\\n  then: x                            | '\\n  ' | Agreed.
            """)
    void aPastedLineNeedsItsBlankFilled(String rules, String before, String filling) {
        String policy = VOCABULARY + rules.translateEscapes();
        String pasted = policy
                + before.translateEscapes()
                + Policies.run(policy).findings().get(0).fix().paste().get(0);
        assertThat(Policies.run(pasted).passed()).isFalse();
        assertThat(Policies.run(pasted.replaceAll("<.*>", filling)).findings())
                .allMatch(finding -> finding.severity() == Severity.NOTE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rules: {id: a, when: {v: typo}, then: x}",
                "rules: {id: a, when: v, then: x}",
                "attributes: {v: [other]}",
                "exclusive: [{v: v0, x: true}]\nrules: {id: a, then: x}",
                "exclusive: [[x, FLAGS]]\nrules: {id: a, then: x}",
                "rules: [{id: a, when: {v: {not: v0}}, then: x}, {id: b, when: f0, then: not x}, {id: c, when: {v: {not: v0}}, then: x}]",
                "rules: [{id: a, when: [FLAGS], then: x}, {id: b, when: {v: v0}, then: not x}]\nexamples: {expect: x}"
            })
    void noMessageGrowsWithTheVocabulary(String text) {
        IntFunction<Integer> length = size -> {
            List<String> numbers =
                    IntStream.range(0, size).mapToObj(String::valueOf).toList();
            String vocabulary = "attributes: {x: boolean, v: [v" + String.join(", v", numbers) + "], f"
                    + String.join(": boolean, f", numbers) + ": boolean}\n---\n";
            CheckResult result = Policies.run(vocabulary + text.replace("FLAGS", "f" + String.join(", f", numbers)));
            assertThat(result.totals().errors() + result.totals().warnings()).isPositive();
            return ConsoleReport.text(result).length();
        };
        assertThat(length.apply(300)).isLessThan(length.apply(100) * 5 / 4);
    }

    @Test
    void aRuleThatLosesOnlyByYieldingIsNotSaidToLoseByWins() {
        assertThat(ConsoleReport.text(Policies.run("""
                attributes: {x: boolean, days: {type: integer, wins: lowest}}
                rules:
                  - {id: strict, when: x, then: {days: 30}, yieldsTo: lax}
                  - {id: lax, then: {days: 90}}
                """)))
                .contains("That follows from its `yieldsTo`.", "stop it from yielding to a/lax");
    }
}
