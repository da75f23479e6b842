package dev.commonground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DecideTest {
    private static final String HIGH =
            "{\"risk\": {\"status\": \"decided\", \"value\": 2.5, \"rules\": [\"a/high\"]}, \"tags\": {\"status\": \"decided\", \"value\": [\"z\", \"é\"], \"rules\": [\"a/high\"]}}";

    @TempDir
    Path folder;

    @BeforeEach
    void merge() throws IOException {
        Policies.write(folder, "a.yaml", """
                attributes: {cvss: {type: number, max: 10}, labels: set, odd: boolean, risk: number, tags: {type: set, values: [z, é]}}
                rules:
                  - {id: high, when: {cvss: ">= 7", labels: {has: [ü, b]}}, then: {risk: 2.50, tags: [é, z]}}
                  - {id: odd, when: odd, then: {risk: 1}}
                """);
        assertThat(CommandLine.run(folder, "merge").exit()).isZero();
    }

    @Test
    void answersEachLineForEveryConcludedAttribute() {
        CommandLine run = CommandLine.withInput("""
                \uFEFF{"cvss": 7.0, "labels": ["b", "ü"], "odd": false}\r

                {"cvss": "6.99999999999999999999"}
                {"cvss": 8, "labels": ["b", "ü"], "odd": true}""", folder, "decide");
        assertThat(run.exit()).isZero();
        assertThat(run.output().lines())
                .hasSize(3)
                .startsWith(
                        HIGH,
                        "{\"risk\": {\"status\": \"undecided\", \"missing\": [\"odd\"]}, \"tags\": {\"status\": \"decided\", \"value\": [], \"rules\": []}}")
                .last()
                .asString()
                .contains(
                        "\"sides\": [{\"attribute\": \"risk\", \"value\": 2.5, \"rules\": [\"a/high\"]}, {\"attribute\": \"risk\", \"value\": 1, \"rules\": [\"a/odd\"]}]");
        assertThat(folder.resolve("target/common-ground/merged-policy.json")).exists();
    }

    static Stream<List<String>> badLines() {
        return Stream.of(
                List.of("{\"cvss\": 11}", "outside the bounds"),
                List.of("{\"cvss\": 1e999999999}", "limit of 400 digits"),
                List.of("{\"cvs\": 1}", "did you mean `cvss`"),
                List.of("{\"cvss\": null}", "leave it out"),
                List.of("{\"cvss\": [1]}", "is a list"),
                List.of("{\"cvss\": {}}", "is not a boolean, a number"),
                List.of("{\"cvss\": 1, \"cvss\": 2}", "given twice"),
                List.of("{\"tags\": [\"y\"]}", "not a value of `tags`"),
                List.of("{\"cvss\": 1", "not valid JSON"),
                List.of("{} {}", "more follows"),
                List.of("[".repeat(100_000), "expected a JSON object"),
                List.of("{\"labels\": [\"\uFFFD\"]}", "not UTF-8"),
                List.of("x".repeat(2 << 20), "longer than the limit"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("badLines")
    void aBadLineGetsAnErrorAndTheNextIsStillAnswered(List<String> lineAndError) {
        CommandLine run = CommandLine.withInput(
                lineAndError.get(0) + "\n{\"cvss\": 7, \"labels\": [\"b\", \"ü\"]}\n",
                folder,
                "decide",
                "target/common-ground/merged-policy.yaml",
                "--absent-as-false");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.output().lines()).hasSize(2).endsWith(HIGH);
        assertThat(JsonTree.of(run.output().lines().findFirst().orElseThrow())
                        .get("error")
                        .asString())
                .startsWith("line 1: ")
                .contains(lineAndError.get(1));
    }

    @Test
    void answersALineBeforeItAsksForTheNext() {
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        List<Long> answeredAtEachRead = new ArrayList<>();
        InputStream pipe = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                answeredAtEachRead.add(answers.toString(UTF_8).lines().count());
                System.arraycopy("{}\n".getBytes(UTF_8), 0, bytes, offset, 3);
                return answeredAtEachRead.size() > 3 ? -1 : 3;
            }
        };
        PrintWriter out = new PrintWriter(answers, false, UTF_8);
        assertThat(Main.run(new String[] {"decide"}, folder, pipe, out, out, false))
                .isZero();
        assertThat(answeredAtEachRead).containsExactly(0L, 1L, 2L, 3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            UTF-8        | cvss,labels,odd~7,"b, ü",
            UTF-8        | \uFEFFCVSS ; labels;;~~ 7.0;[b,ü];;~~
            UTF-8        | sep=;~labels;cvss~ü,b;7
            UTF-16       | cvss\tlabels~7\tb,ü~
            windows-1252 | ~cvss,labels~7,"b,~ü"~
            """)
    void readsACsvAsSpreadsheetsSaveIt(String charset, String text) throws IOException {
        Files.write(folder.resolve("facts.csv"), text.replace("~", "\r\n").getBytes(charset));
        assertThat(CommandLine.run(folder, "decide", "--facts-file", "facts.csv"))
                .isEqualTo(new CommandLine(0, HIGH + "\n"));
    }

    @Test
    void aBadRowGetsAnErrorWithItsLine() throws IOException {
        Policies.write(folder, "facts.csv", "cvss,labels\n7,5,b\n\n7\n7,\"b,ü\"\n\"7,b\n8,b\n");
        CommandLine run = CommandLine.run(folder, "decide", "--facts-file", "facts.csv");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.output().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 2: the row has a cell under no name"),
                        line -> assertThat(line).contains("line 4: the row has no cell for `labels`"),
                        line -> assertThat(line).isEqualTo(HIGH),
                        line -> assertThat(line).contains("line 6: the file cannot be read from here on"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decide nothing.json              | there is no merged policy at nothing.json
            decide a.yaml                    | this is not a merged policy
            decide --facts-file nothing.csv  | nothing.csv cannot be read
            decide --facts-file header.csv   | header.csv: `cvs` is not a declared attribute; did you mean `cvss`?
            """)
    void cannotRunWithoutAPolicyAndAHeader(String arguments, String error) throws IOException {
        Policies.write(folder, "header.csv", "cvs\n1\n");
        CommandLine run = CommandLine.run(folder, arguments.split(" ", -1));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.output()).contains(error).hasLineCount(1);
    }

    @Test
    void anUndecidedSetShowsTheMembersThatAreCertain(@TempDir Path own) throws IOException {
        Policies.write(own, "a.yaml", """
                attributes: {env: [dev, prod], licence: [own, foreign], reviewers: {type: set, values: [security, legal]}}
                rules:
                  - {id: prod, when: {env: prod}, then: {reviewers: [security]}}
                  - {id: foreign, when: {licence: foreign}, then: {reviewers: [legal]}}
                """);
        CommandLine.run(own, "merge");

        assertThat(CommandLine.withInput("{\"env\": \"prod\"}", own, "decide")
                        .output()
                        .strip())
                .isEqualTo(
                        "{\"reviewers\": {\"status\": \"undecided\", \"missing\": [\"licence\"], \"certain\": [\"security\"]}}");
        assertThat(CommandLine.run(own, "explain", "--facts", "env=prod").output())
                .contains("reviewers: facts are missing: licence; it has at least security");
    }
}
