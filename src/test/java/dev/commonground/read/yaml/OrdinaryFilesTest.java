package dev.commonground.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Wording;
import dev.commonground.policy.Rule;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** However an ordinary file is written, it gives the result of a clean one. */
class OrdinaryFilesTest {
    static final String VOCABULARY = "attributes:\n  env: [dev, prod]\n  café: boolean\n  code review: [none, two]\n";
    static final String RULES = """
rules:
  - id: one
    when: {env: prod}
    then: {code review: two}
  - id: other
    when: {env: prod, café: true}
    then: {code review: none}
    yieldsTo: [one]
""";
    private static final String CLEAN = VOCABULARY + RULES;

    private static CheckResult read(byte[] bytes) {
        return Policies.run(RunOptions.defaults(), List.of(Policies.file("a.yaml", bytes)));
    }

    static Stream<Arguments> encodings() {
        return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                .flatMap(charset -> Stream.of("", "\uFEFF")
                        .flatMap(mark ->
                                Stream.of("\n", "\r\n", "\r").map(lineEnd -> arguments(charset, mark, lineEnd))));
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void anyEncodingAndLineEnd(String charset, String mark, String lineEnd) {
        CheckResult result = read((mark + CLEAN.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));
        assertThat(Policies.yaml(result)).isEqualTo(Policies.yaml(Policies.run(CLEAN)));
        assertThat(ConsoleReport.text(result)).isEqualTo(ConsoleReport.text(Policies.run(CLEAN)));
    }

    @Test
    void windows1252WithANote() {
        CheckResult result = read(CLEAN.getBytes(Charset.forName("windows-1252")));
        assertThat(Policies.yaml(result)).isEqualTo(Policies.yaml(Policies.run(CLEAN)));
        assertThat(Policies.findings(result, InputChecks.ENCODING))
                .map(finding -> finding.severity() + " " + finding.place().brief())
                .containsExactly("NOTE a.yaml:3");
    }

    static Stream<String> spellings() {
        return Stream.of(
                "---\n" + CLEAN + "...\n",
                "%YAML 1.1\n---\n" + CLEAN + "---\n",
                RULES + "---\n# nothing\n---\n" + VOCABULARY,
                VOCABULARY + "\uFEFF" + RULES,
                CLEAN.strip(),
                CLEAN.replace(": ", ":\t").replace("- id", "-\tid").replace("]\n", "]\t\n\t\n"),
                CLEAN.replace("\n", " # why\n"),
                VOCABULARY
                        + RULES.toUpperCase(Locale.ROOT)
                                .replace("ID: ONE", "id: one")
                                .replace("ID: OTHER", "id: other"),
                VOCABULARY + Normalizer.normalize(RULES, Normalizer.Form.NFD),
                VOCABULARY + RULES.replace("env: prod", "' env ': \" prod\u00a0\""),
                CLEAN.replace("true", "yes"),
                CLEAN.replace("true", "ON"),
                CLEAN.replace("true", "'true'"),
                CLEAN.replace("true", "{not: off}"),
                CLEAN.replace("true", "{not: [No]}"),
                CLEAN.replace("env: prod", "env: [prod]"),
                CLEAN.replace("env: prod", "env: {not: dev}"),
                CLEAN.replace("[one]", "a/one"),
                CLEAN.replace("{env: prod, café: true}", "[café, env: prod]"),
                CLEAN.replace("{env: prod}", "&prod {env: prod}").replace("{env: prod, café", "{<<: *prod, café"),
                CLEAN.replace("- id: one", "- &first\n    id: one")
                        .replace("- id: other", "- <<: [*first]\n    id: other"),
                CLEAN.replace("rules:", "rules: &all"),
                "format: 1\nteam: a\nexclusive:\nexamples: []\n" + CLEAN.replace("[dev, prod]", "{values: [dev, prod]}")
                        + "---\n" + VOCABULARY.replace("dev, prod", "prod, dev"),
                VOCABULARY + RULES.replace("  - id: other", "---\nrules:\n    id: other"),
                """
  {
  \t"attributes":{"env":["dev","prod"],"caf\\u00e9":"boolean","code review":["none","two"]},
  \t"rules":[{"id":"one","when":{"env":"prod"},"then":{"code review":"two"}},
  \t\t{"id":"other","when":{"env":"prod","café":true},"then":{"code review":"none"},"yieldsTo":["a\\/one"]}]
  }
  """);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void anySpelling(String text) {
        CheckResult result = Policies.run(text);
        CheckResult clean = Policies.run(CLEAN);
        assertThat(Policies.meaning(result)).isEqualTo(Policies.meaning(clean));
        assertThat(result.findings())
                .map(Wording::title)
                .containsExactlyInAnyOrderElementsOf(
                        clean.findings().stream().map(Wording::title).toList());
    }

    @Test
    void emptyFilesAndFilesOfComments() {
        CheckResult result = Policies.run(
                RunOptions.defaults(),
                Policies.files(
                        "a.yaml",
                        CLEAN,
                        "b.yaml",
                        "",
                        "c.yaml",
                        "# rules:\n",
                        "d.yaml",
                        "---\n...\n",
                        "e.yaml",
                        "\uFEFF"));
        assertThat(Policies.yaml(result)).isEqualTo(Policies.yaml(Policies.run(CLEAN)));
    }

    @Test
    void theTeamIsTheKeyOrTheFirstFolderOrTheFileName() {
        CheckResult result = Policies.run(
                RunOptions.defaults(),
                Policies.files(
                        "legal/eu/x.yaml",
                        "attributes: {a: boolean, b: boolean, c: boolean}\nrules: {id: r, then: a}",
                        "ops.v2.YML",
                        "rules: {id: r, then: b}",
                        "z/y.yaml",
                        "team: Risk\nrules: {id: r, then: c}"));
        assertThat(result.merged().rules()).map(Rule::id).containsExactly("Risk/r", "legal/r", "ops.v2/r");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NO",
                "on",
                "010",
                "1.10",
                "12:30",
                "2024-01-01",
                "null",
                "~",
                "1e3",
                "0x1F",
                "y",
                ".inf",
                "<<",
                "=",
                "a: b",
                "a #b",
                "[a]",
                "it's",
                "a\\/b",
                "a, b",
                "*a",
                "- a",
                "环境",
                "بله",
                "🚀",
                "boolean"
            })
    void textStaysAsTypedForOtherParsers(String text) {
        String typed = text.matches("[\\w.:-]+") ? text : "'" + text.replace("'", "''") + "'";
        CheckResult result = Policies.run(
                "attributes:\n  T: [T, other]\n  x: boolean\nrules:\n  - id: T\n    description: 'T'\n    when:\n      T: T\n    then: x"
                        .replace("'T'", "'" + text.replace("'", "''") + "'")
                        .replace("T", typed));
        for (String written : List.of(Policies.yaml(result), Policies.json(result))) {
            Map<String, Object> merged = new Yaml().load(written);
            Map<?, ?> rule = (Map<?, ?>) ((List<?>) merged.get("rules")).get(0);
            assertThat(((Map<?, ?>) merged.get("attributes")).get(text)).isEqualTo(List.of(text, "other"));
            assertThat(List.of(rule.get("id"), rule.get("description"), rule.get("when")))
                    .isEqualTo(List.of("a/" + text, text, Map.of(text, text)));
            assertThat(Policies.load(written)
                            .decide(Map.of(text, text))
                            .get("x")
                            .value())
                    .isEqualTo("true");
        }
    }

    static Stream<Arguments> descriptions() {
        return Stream.of(
                        "a\tb",
                        "a \t b",
                        "a\u0085b",
                        "a\u2028b\u2029c",
                        "Risky? Then review",
                        "https://example.org/?page=7&a=b")
                .flatMap(text -> Stream.of(
                                "{id: r, then: x, description: %s}",
                                "{id: r, then: x, description: \"%s\"}",
                                "{id: r, then: x, description: '%s'}",
                                "id: r\n    then: x\n    description:\t%s\t# why",
                                "id: r\n    then: x\n    description: |\n      %s",
                                "id: r\n    then: x\n    description: >\n      %s")
                        .map(rule -> arguments(rule.replace("%s", text), text)));
    }

    @ParameterizedTest
    @MethodSource("descriptions")
    void aDescriptionComesThroughUnchanged(String rule, String text) {
        CheckResult result = Policies.run("attributes: {x: boolean}\nrules:\n  - " + rule + "\n");
        assertThat(JsonTree.of(Policies.json(result)).at("/rules/0/description").asString())
                .isEqualTo(text);
        assertThat((Object) new Yaml().load(Policies.yaml(result))).isEqualTo(new Yaml().load(Policies.json(result)));
    }

    @Test
    void aTabInANameIsASpace() {
        assertThat(Policies.meaning(Policies.run(CLEAN.replace("{code review", "{code\treview"))))
                .isEqualTo(Policies.meaning(Policies.run(CLEAN)));
    }
}
