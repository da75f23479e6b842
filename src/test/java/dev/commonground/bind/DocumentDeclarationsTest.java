package dev.commonground.bind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is refused of {@code each}, {@code from} and {@code gates}. */
class DocumentDeclarationsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '~', textBlock = """
            each: {a: "$b.x[*]", b: "$a.y[*]"}                            | start from each other in a circle
            each: {item: "others[*]"}                                     | `item` has other paths under `each`
            attributes: {x: {type: text, from: $iten.name}}               | `$iten` is not an entry of `each`
            attributes: {x: {type: text, from: "items[*].name"}}          | several
            attributes: {x: {type: text, from: "$.name"}}                 | `$.name` is not a path
            rules: [{id: r, then: {name: a}}]                             | `name`
            gates: [{id: g, when: {name: a}}]                             | `expect`
            gates: [{id: g, expect: {name: a}, severity: note}]           | `severity`
            gates: [{id: g, expect: {name: a}}, {id: g, expect: {name: b}}] | `b/g` is repeated
            """)
    void refuses(String text, String cause) {
        CheckResult result = Policies.runFiles(
                "a.yaml",
                "each: {item: \"items[*]\"}\nattributes: {name: {type: text, from: $item.name}}",
                "b.yaml",
                text);

        assertThat(Policies.errors(result)).singleElement().satisfies(error -> {
            assertThat(FindingText.whole(error)).startsWith("b.yaml:1:").contains(cause);
        });
    }

    @Test
    void noSettingLetsAnotherTeamSilenceAGate() {
        CheckResult result = Policies.run(
                RunOptions.defaults().withSeverities(List.of("final-exposed=off")),
                Map.of(
                        "security.yaml",
                        """
                        attributes: {user: integer, image: text, root: boolean, admit: {type: boolean, decidedBy: [security]}}
                        rules: [{id: root, when: {user: 0}, then: root}, {id: refuse, when: root, then: not admit}, {id: admit, then: admit}]
                        gates: [{id: g, expect: admit}]
                        """,
                        "other.yaml",
                        "rules: [{id: mine, when: {user: 0, image: mine}, then: not root}]"));

        assertThat(Policies.errors(result))
                .map(FindingText::whole)
                .singleElement()
                .asString()
                .contains("final-exposed: the gate security/g rests on `root`, which other concludes");
    }
}
