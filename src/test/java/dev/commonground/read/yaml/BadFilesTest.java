package dev.commonground.read.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.Wording;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.read.InputFile;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.Policies;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is ambiguous gets one error, at its line and with its cause. */
class BadFilesTest {
    private static final String VOCABULARY =
            "attributes: {child: boolean, a: boolean, x: boolean, env: [dev, prod], t: boolean, u: boolean}\nexclusive: [[t, u]]";

    private static CheckResult read(String text) {
        return Policies.run(RunOptions.defaults(), Policies.files("a.yaml", text, "vocabulary.yaml", VOCABULARY));
    }

    /** The lines given begin in line 4. */
    private static String rule(String lines) {
        return "rules:\n  - id: r\n    then: x\n    " + lines + "\n";
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(rule("when: [!child , a]"), 4, "write `not child`"),
                arguments(rule("when: [!child, a]"), 4, "write `not child`"),
                arguments(rule("when: [! child]"), 4, "write `not child`"),
                arguments(rule("when: !child"), 4, "write `not child`"),
                arguments(rule("when: {env: !!str dev}"), 4, "`!!str` is a YAML tag"),
                arguments("format:\u00a01\nteam: a", 2, "Line 1 has a no-break"),
                arguments(rule("when:\u00a0a"), 4, "Line 4 has a no-break"),
                arguments(rule("when: {env:\u00a0dev}"), 4, "Line 4 has a no-break"),
                arguments(rule("when: a\n\u00a0\u00a0\u00a0\u00a0final: true"), 5, "Line 5 has a no-break"),
                arguments("format:1\nteam: a", 2, "a space after its colon"),
                arguments("```yaml\nteam: a\n```", 1, "Markdown fence"),
                arguments(rule("then: a"), 4, "the key `then` is repeated"),
                arguments(rule("THEN: a"), 4, "the key `THEN` is repeated"),
                arguments(rule("when: a\n  - {id: R, then: a}"), 5, "is repeated; it is also in a.yaml:2"),
                arguments(rule("wehn: a"), 4, "did you mean `when`?"),
                arguments(rule("when:"), 4, "`when` is left empty"),
                arguments(rule("when: []"), 4, "`when` is left empty"),
                arguments(rule("when: ~"), 4, "`when` is left empty"),
                arguments(rule("when: ''"), 4, "left empty"),
                arguments(rule("when:\n      -"), 5, "left empty"),
                arguments(rule("when: {env: }"), 4, "the condition on `env` is left empty"),
                arguments(rule("when: {env: []}"), 4, "the condition on `env` is left empty"),
                arguments(rule("when: {env: {not: }}"), 4, "the condition on `env` is left empty"),
                arguments(rule("when: {env:prod}"), 4, "put a space after the colon"),
                arguments(rule("when: {env: {is: dev}}"), 4, "with the unknown key `is`"),
                arguments(rule("when: [{a: true, child: true}]"), 4, "must be one condition"),
                arguments(rule("when: a, child"), 4, "write `[a, child]`"),
                arguments(rule("when:\n      - a\n        - child"), 6, "indented too far"),
                arguments(rule("description: >\n      Why.\n      when: a"), 4, "part of the description"),
                arguments(
                        rule("description: |\n      Why.\n      when:\n        env: dev"),
                        4,
                        "part of the description"),
                arguments(rule("description: >\n      Why.\n      final: true"), 4, "part of the description"),
                arguments(rule("when:\n\t\t\t\t\t\t- a"), 5, "indented with a tab"),
                arguments("rules:\n\t- {id: r, then: x}", 2, "indented with a tab"),
                arguments(rule("when: {env: “dev”}"), 4, "curly quote"),
                arguments(rule("when: chi\u200bld"), 4, "chi<U+200B>ld"),
                arguments(rule("when: chi\uFFFDld"), 4, "lost in a change of encoding"),
                arguments(rule("when: a\u0001"), 4, "control character U+0001"),
                arguments(rule("when: a\n<<<<<<< HEAD"), 5, "merge-conflict marker"),
                arguments(rule("description: |\n      a\n=======\n"), 6, "merge-conflict marker"),
                arguments(rule("when: [a, not a]"), 4, "repeat or exclude each other"),
                arguments(rule("when: [t, u]"), 4, "`t` and `u` exclude each other"),
                arguments(rule("when: {env: {not: [dev, prod]}}"), 4, "excludes every value"),
                arguments(rule("when: env"), 4, "is not boolean"),
                arguments(rule("when: chlid"), 4, "did you mean `child`?"),
                arguments(rule("when: {region: [eu, 'no']}"), 4, "region: [<its values>]"),
                arguments(rule("when:\n      env:\n        - dev\n        - prdo"), 7, "did you mean `prod`?"),
                arguments(rule("when: {env: not dev}"), 4, "write `{not: dev}`"),
                arguments(rule("when: {a: 1}"), 4, "write true or false"),
                arguments(rule("when: *missing"), 4, "no complete anchor"),
                arguments(rule("when: &self [*self]"), 4, "no complete anchor"),
                arguments(rule("when: {<<: a}"), 4, "`<<` takes a map"),
                arguments(rule("when: [a"), 4, "closing bracket"),
                arguments(rule("description: \"open\n    when: a"), 4, "close the quote"),
                arguments(rule("description: \"C:\\qa\""), 4, "backslash twice"),
                arguments(rule("description: note: this"), 4, "put quotes around"),
                arguments(rule("final: maybe"), 4, "true or false"),
                arguments(rule("final: true\n    yieldsTo: r"), 5, "a final rule cannot have `yieldsTo`"),
                arguments(rule("yieldsTo: a/rr"), 4, "did you mean `a/r`?"),
                arguments(rule("yieldsTo: legal/*"), 4, "`legal` is not a team"),
                arguments(rule("accept: redundant"), 4, "needs a check and a reason"),
                arguments(rule("accept: {redundant: true}"), 4, "needs a reason"),
                arguments(rule("accept: {conflict: Why.}"), 4, "cannot be accepted"),
                arguments(rule("accept: {overlpa: Why.}"), 4, "did you mean `overlap`?"),
                arguments(rule("when: {env: !prod}"), 4, "{not: "),
                arguments(rule("when:\n      env: !prod"), 5, "`{not: prod}`"),
                arguments("rules:\n  - when: a\n    then: x", 2, "needs `id`"),
                arguments("rules:\n  - id: r\n    then: {}", 3, "`then` is left empty"),
                arguments("rules:\n  - id: r\n    then: {env: [dev, prod]}", 3, "one value for `env`"),
                arguments("examples:\n  - given: a", 2, "needs `expect`"),
                arguments("exclusive:\n  - [a]", 2, "at least two"),
                arguments("attributes:\n  env: [dev]", 1, "declared with other values"),
                arguments("attributes:\n  ENV: [dev, prod]", 1, "only in letter case"),
                arguments("attributes:\n  é: boolean\n  e\u0301: boolean", 3, "Unicode form"),
                arguments("attributes:\n  p: [one, one]", 2, "is repeated"),
                arguments("attributes:\n  p: [<its values>]", 2, "a blank to fill in"),
                arguments(rule("when: {env: <value>}"), 4, "put one of the values in its place"),
                arguments(rule("accept: {redundant: <your reason>}"), 4, "needs a reason"),
                arguments("team: a\n...\nrules: []", 2, "write `---`"),
                arguments("# old\u2028rules: [{id: r, then: x}]\nteam: a", 1, "line separator"),
                arguments("team: a\n# old\u0085rules: [{id: r, then: x}]", 2, "line separator"),
                arguments("rules: [{id: r, description: Risky ? Yes, then: x}]", 1, "put quotes around"),
                arguments("rules: [{id: r, description: Note: this, then: x}]", 1, "put quotes around"),
                arguments("rules: [{id: r, description: One, and two, then: x}]", 1, "comma needs quotes"),
                arguments(rule("description: >= 5 lines"), 4, "put quotes around"),
                arguments("attributes:\n  p: bool", 2, "did you mean `boolean`?"),
                arguments("attributes:\n  p:", 2, "has no values"),
                arguments("attributes:\n  not p: boolean", 2, "would read as a negation"),
                arguments("rules: [{new: key}]\nformat: 2", 2, "upgrade Common Ground"),
                arguments("format: one", 1, "write `format: 1`"),
                arguments("rule:\n  - {id: r, then: x}", 1, "did you mean `rules`?"),
                arguments("name: CI\non: [push]\njobs:\n  test: {runs-on: linux}", 1, "add `a.yaml` to `excludes`"),
                arguments("kind: Role\nrules:\n  - verbs: [get]", 1, "add `a.yaml` to `excludes`"),
                arguments("- hosts: all", 1, "add `a.yaml` to `excludes`"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void isOneErrorAtItsLine(String text, int line, String cause) {
        CheckResult result = read(text);
        assertThat(result.verdict()).isEqualTo(Verdict.REFUSED);
        assertThat(result.findings())
                .map(FindingText::whole)
                .singleElement()
                .asString()
                .contains(".yaml:" + line + ":", cause);
    }

    @Test
    void emptyBracesMakeADefaultOnPurpose() {
        assertThat(read(rule("when: {}")).merged().rules()).map(Rule::when).containsExactly(Conjunction.ALWAYS);
    }

    @Test
    void oneRunReportsEveryErrorOfEveryFile() {
        CheckResult result = Policies.run(
                RunOptions.defaults(),
                Policies.files(
                        "a.yaml",
                        rule("wehn: a\n  - {id: s, when: b, then: {env: test}}"),
                        "b.yaml",
                        "rules: [{id: r,",
                        "c.yaml",
                        rule("when: c"),
                        "v.yaml",
                        VOCABULARY));
        assertThat(result.findings())
                .map(finding -> finding.place().full() + " " + finding.check().id())
                .containsExactly(
                        "a.yaml:4:5 invalid",
                        "a.yaml:5:19 unknown-name",
                        "a.yaml:5:34 unknown-name",
                        "b.yaml:1:16 invalid",
                        "c.yaml:4:11 unknown-name");
    }

    @Test
    void aBrokenVocabularyDoesNotFloodTheReport() {
        CheckResult result = Policies.run(
                RunOptions.defaults(), Policies.files("a.yaml", rule("when: a"), "v.yaml", "attributes: {a: boolean"));
        assertThat(result.findings()).map(finding -> finding.place().brief()).containsExactly("v.yaml:1");
    }

    @Test
    void anUnreadableFile() {
        CheckResult result = Policies.run(
                RunOptions.defaults(),
                List.of(InputFile.unreadable(SourceFile.named("a.yaml"), new AccessDeniedException("/secret/a.yaml"))));
        assertThat(result.findings())
                .map(Wording::headline)
                .containsExactly("a.yaml:1:1: invalid: the file cannot be read: permission denied");
    }

    @Test
    void aFileInTwoEncodings() {
        byte[] bytes = "# é\n# ?\n".getBytes(UTF_8);
        bytes[7] = (byte) 0xe9;
        assertThat(Policies.errors(Policies.run(RunOptions.defaults(), List.of(Policies.file("a.yaml", bytes)))))
                .map(Wording::headline)
                .singleElement()
                .asString()
                .startsWith("a.yaml:2:1: invalid: this line is not UTF-8");
    }
}
