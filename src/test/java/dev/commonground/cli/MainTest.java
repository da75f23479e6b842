package dev.commonground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.testing.Policies;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final String OVERLAPPING =
            "attributes: {p: boolean, q: boolean, x: boolean}\nrules: [{id: a, when: p, then: x}, {id: b, when: q, then: not x}]";

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    private int run(String line) {
        return run(line, false);
    }

    private int run(String line, boolean colour) {
        return Main.run(
                line.isEmpty() ? new String[0] : line.split(" ", -1),
                folder,
                InputStream.nullInputStream(),
                new PrintWriter(output),
                new PrintWriter(output),
                colour);
    }

    @BeforeEach
    void writePolicy() throws IOException {
        Policies.write(folder, "rules/a.yaml", OVERLAPPING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
check rules                                    | 0 | [WARNING] rules/a.yaml:2:9: overlap
check                                          | 0 | rules/a can contradict rules/b
check rules --fail-on warning                  | 1 | 1 warning
check rules --severities overlap=error         | 1 | 1 error
check rules --severities overlap=error --fail-on never | 0 | 1 error
check rules --severities overlap=off           | 0 | Verdict: overlaps
check rules --reports github                   | 0 | ::warning file=rules/a.yaml
merge rules --strategy classic                 | 0 | Merged with strategy classic
explain rules --facts p --absent-as-false      | 0 | Facts: p, not q
explain rules --facts p --absent-as-false=false | 0 | waits for q
            explain rules --facts p --absent-as-false=maybe | 2 | not a boolean
            check rules --strict-mode                      | 2 | Unknown option
            explain rules --rule a/a                       | 0 | unchanged
--help                                         | 0 | Exit codes
merge --help                                   | 0 | --fail-on
--version                                      | 0 | Common Ground 0.
''                                             | 2 | Usage
chekc                                          | 2 | Did you mean
check nowhere                                  | 2 | does not exist
check rules/a.yaml                             | 2 | name its folder
check rules --excludes *.yaml                  | 2 | no policy files
check rules --strategy clasic                  | 2 | did you mean `classic`?
check rules --severities cycle=off             | 2 | always an error
check rules --severities overlap               | 2 | sets no severity
check rules --solver-budget 0                  | 2 | at least 1
check rules --solver-budget many               | 2 | whole number
check rules --output rules/a.yaml              | 2 | a file is in the way
explain rules                                  | 2 | say what to explain
explain rules --facts x=maybe                  | 2 | is not a value
""")
    void exitsAndSays(String line, int exit, String text) {
        assertThat(run(line)).as("%s", output).isEqualTo(exit);
        assertThat(output.toString()).contains(text).doesNotContain("\u001b", "\tat ");
    }

    @Test
    void onlyAMergeThatPassesLeavesAMergedPolicy() {
        Path out = folder.resolve("target/common-ground");
        run("check");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.json", "report.sarif", "report.html");
        run("merge");
        assertThat(out.resolve("merged-policy.json")).exists();
        run("merge --severities overlap=error --fail-on never");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.json", "report.sarif", "report.html");
    }

    @Test
    void explainsNothingOfRefusedRules() throws IOException {
        Policies.write(folder, "rules/b.yaml", "rules: {id: r, then: y}");
        assertThat(run("explain rules --facts p")).isOne();
        assertThat(output.toString()).contains("unknown-name").doesNotContain("Facts:");
    }

    @Test
    void coloursATerminal() {
        run("check", true);
        assertThat(output.toString()).contains("\u001b[1;33mWARNING");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check --reports github",
                "explain --facts p",
                "explain --rule t/teamcity[a]",
                "check --##vso[x]",
                "check --output ##[o]"
            })
    void noLineIsACommandToACiSystem(String line) throws IOException {
        Policies.write(folder, "--- ##[error]t.yaml", """
                team: t
                rules:
                  - {id: "##teamcity[a]", when: q, then: x}
                  - {id: "##vso[task]b travis_fold:start", when: [p, q], then: not x}
                """);
        Files.writeString(folder.resolve("rules/a.yaml"), "attributes: {p: boolean, q: boolean, x: boolean}");
        run(line);
        assertThat(output.toString()).contains("\\u0023").doesNotContainPattern("##\\w*\\[|travis_fold:|(?m)^--- ");
    }
}
