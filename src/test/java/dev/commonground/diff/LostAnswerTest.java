package dev.commonground.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LostAnswerTest {
    private static final String BY_X =
            "attributes: {x: %s, fee: integer}\nrules: [{id: r, when: {x: %s}, then: {fee: 1}}]\n";

    @TempDir
    Path folder;

    private CommandLine diff(String file, String before, String after) throws IOException {
        Policies.write(folder, "old/" + file, before);
        Policies.write(folder, "new/" + file, after);
        String suffix = file.endsWith(".csv") ? "/" + file : "";
        return CommandLine.run(folder, "diff", "old" + suffix, "new" + suffix, "--exit-code");
    }

    private void assertLoses(CommandLine run, String line) {
        assertThat(run.output()).contains(line, "Some facts lose their answer").doesNotContain("proved");
        assertThat(run.exit()).isOne();
    }

    @Test
    void aRuleThatIsSplitByAnInputMakesItsCallersGiveThat() throws IOException {
        String whole =
                "attributes: {env: [dev, prod], review: [two]%s}\nrules: [{id: r, when: {env: prod}, then: {review: two}}]\n";
        String split = """
attributes: {env: [dev, prod], review: [two], region: [eu, us]}
rules:
  - {id: eu, when: {env: prod, region: eu}, then: {review: two}}
  - {id: us, when: {env: prod, region: us}, then: {review: two}}
""";
        for (String declared : List.of("", ", region: [eu, us]")) {
            assertLoses(
                    diff("p.yaml", whole.formatted(declared), split),
                    "review was two given just env = prod; now it waits for region");
        }
        assertThat(JsonTree.of(folder.resolve("target/common-ground/diff.json")).get("lostAnswers"))
                .isEqualTo(JsonTree.of("""
[{"attribute": "review", "facts": {"env": "prod"}, "before": {"status": "decided", "value": "two", "rules": ["p/r"]},
  "after": {"status": "undecided", "missing": ["region"]}}]"""));
        CommandLine joined = diff("p.yaml", split, whole.formatted(", region: [eu, us]"));
        assertThat(joined.exit()).isZero();
        assertThat(joined.output()).contains("except that some facts with inputs left out may now get an answer");
    }

    @Test
    void aMemberThatWasCertainIsAnAnswer() throws IOException {
        String rules =
                "attributes: {a: boolean, b: boolean, tags: {type: set, values: [p, q]}}\nrules:\n  - {id: q, when: a, then: {tags: [q]}}\n";
        assertLoses(
                diff(
                        "p.yaml",
                        rules + "  - {id: p, then: {tags: [p]}}\n",
                        rules
                                + "  - {id: p, when: a, then: {tags: [p]}}\n  - {id: o, when: not a, then: {tags: [p]}}\n"),
                "tags was certain to have p given no facts; now it waits for a");
    }

    @Test
    void aDeletedRowIsLostAndAnAddedOneIsNot() throws IOException {
        String words = "tier,fee\ngold,5\nsilver,7\n";
        assertLoses(
                diff("t.csv", words + "bronze,9\n", words),
                "fee was 9 given just tier = bronze; now the facts are refused");
        assertThat(diff("t.csv", words, words + "bronze,9\n").exit()).isZero();
        String numbers = "months,rate\n12,5\n24,7\n";
        assertLoses(diff("t.csv", numbers + "36,9\n", numbers), "rate was 9 given just months = 36");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "integer | '> 3' | {type: integer, max: 10} | '> 3' | x = 11",
                "{type: number, min: 0} | '< 3' | {type: number, min: 0.5} | '< 3' | x = 0",
                "number | '> 3' | integer | '> 3' | x = 3.1",
                "date | '> 2026-01-01' | {type: date, max: 2026-12-31} | '> 2026-01-01' | x = 2027-01-01",
                "integer | '> 3' | [1, 4] | 4 | x = 5",
                "text | 'a*' | [a, b] | a | x = a",
                "[a, b, c] | [a, b] | [a, c] | a | x = b",
                "set | {has: a} | {type: set, values: [a, other]} | {has: a} | x = [a, other2]",
                "{type: set, values: [a, b]} | {has: a} | {type: set, values: [a]} | {has: a} | x = [a, b]"
            })
    void aValueThatIsNoLongerTakenIsLost(String type, String when, String laterType, String laterWhen, String fact)
            throws IOException {
        assertLoses(
                diff("p.yaml", BY_X.formatted(type, when), BY_X.formatted(laterType, laterWhen)),
                "fee was 1 given just " + fact);
    }

    @Test
    void aValueThatHadNoAnswerIsNoLoss() throws IOException {
        assertThat(diff("p.yaml", BY_X.formatted("[a, b, c]", "a"), BY_X.formatted("[a, b]", "a"))
                        .exit())
                .isZero();
        assertThat(diff(
                                "p.yaml",
                                BY_X.formatted("integer", "'< 3'"),
                                BY_X.formatted("{type: integer, max: 10}", "'< 3'"))
                        .exit())
                .isZero();
    }

    @Test
    void anInputThatIsGoneAndANewGroupRefuseFacts() throws IOException {
        String plain = BY_X.formatted("boolean", true);
        String withY = BY_X.formatted("boolean, y: boolean", true);
        assertLoses(diff("p.yaml", withY, plain), "`y` is not a declared attribute");
        assertLoses(
                diff("p.yaml", withY, withY + "exclusive: [[x, y]]\n"),
                "fee was 1 given just x and y; now the facts are refused");
        assertThat(diff("p.yaml", plain, withY + "exclusive: [[x, y]]\n").output())
                .doesNotContain("refused");
    }
}
