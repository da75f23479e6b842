package dev.commonground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.Enforcement;
import dev.commonground.MergedPolicy;
import dev.commonground.PolicyException;
import dev.commonground.read.ReadLimits;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The command {@code enforce}, and {@code --documents}. */
class EnforceTest {
    private static final String POLICY = """
            team: security
            each: {container: "containers[*]", volume: "volumes[*]"}
            attributes:
              kind: text
              image: {type: text, from: $container.image}
              user: {type: integer, from: [$container.user, user], optional: true}
              admit: {type: boolean, required: true}
            rules:
              - {id: admit, then: admit}
              - {id: no-root, description: Run as another user., when: {user: 0}, then: not admit}
              - {id: tools, when: {user: 0, image: "tools/*"}, then: admit}
            gates:
              - {id: admitted, when: {kind: Pod}, expect: admit}
              - {id: named, when: {kind: Pod}, expect: {user: {exists: true}}, severity: warning}
            """;
    private static final String GOOD = "{\"kind\": \"Pod\", \"user\": 5}";

    @TempDir
    Path folder;

    @BeforeEach
    void writeThePolicy() throws IOException {
        Policies.write(folder, "policies/p.yaml", POLICY);
    }

    private CommandLine enforce(String name, String text, String... flags) throws IOException {
        Policies.write(folder, name, text);
        return CommandLine.run(
                folder,
                Stream.concat(Stream.of("enforce", "policies", name), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private String written(String name) throws IOException {
        return Files.readString(folder.resolve("target/common-ground").resolve(name));
    }

    private JsonNode report() throws IOException {
        return JsonTree.of(written("enforce.json"));
    }

    @Test
    void aViolationIsPlacedAtItsValueAndShownOnce() throws IOException {
        CommandLine run = enforce("pod.yaml", """
                kind: Service
                ---
                kind: Pod
                admit: true
                user: 7
                volumes: [a, b, c]
                containers:
                  - {image: web}
                  - {image: web, user: 0}
                """);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.output())
                .contains(
                        "[ERROR] pod.yaml:9:24: security/admitted: `containers[1].user` is `0`, so `admit` is `false`",
                        "security/no-root (team security, p.yaml:10) says: Run as another user.",
                        "The nearest exception is security/tools (team security, p.yaml:11), which needs image matches tools/*.",
                        "The gate security/admitted applied to 1 document, of which 0 passed.");
        assertThat(report().get("violations")).hasSize(1);
        assertThat(report().at("/violations/0").toString()).startsWith("""
                {"gate":"security/admitted","severity":"error","file":"pod.yaml","document":2,"line":9,"column":24,\
                "path":"containers[1].user","items":{"container":"containers[1]"},"facts":{"user":0},"rules":["security/no-root"]\
                """);
        assertThat(JsonTree.of(written("enforce.sarif"))
                        .at("/runs/0/results/0/ruleId")
                        .asString())
                .isEqualTo("security/admitted");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '~', textBlock = """
            {user: 5}                                | 0 | of which 1 passed
            {user: 0, containers: [{image: x}]}      | 1 | `kind` is missing, so `kind` is unknown, and the gate may apply
            {kind: Pod, user: 0}                     | 1 | declare `image` with a `default`, or with `optional: true`
            {kind: Pod, user: root}                  | 1 | at `user`,
            {kind: Pod, user: 010}                   | 1 | at `user`,
            {kind: Pod, user: !Ref 5}                | 1 | `user`
            {kind: Pod, user: 5, containers: all}    | 1 | `containers` is a single value, where a list or a map should be
            {kind: Pod, user: null}                  | 0 | [WARNING] d.yaml:1:1: security/named: `$container.user` and `user` are missing
            {kind: List, items: [{kind: Pod}]}       | 0 | The gate security/admitted applied to no document: none has kind = Pod.
            """)
    void failsClosed(String document, int exit, String message) throws IOException {
        CommandLine run = enforce("d.yaml", document);

        assertThat(run.output()).contains(message);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @Test
    void failOnSaysWhichViolationsCountButNeverPassesWhatWasNotRead() throws IOException {
        assertThat(enforce("d.yaml", "kind: Pod", "--fail-on", "warning").exit())
                .isEqualTo(1);
        assertThat(enforce("d.yaml", "{kind: Pod, user: 0}", "--fail-on", "never")
                        .exit())
                .isZero();
        assertThat(enforce("d.yaml", "{kind: Pod", "--fail-on", "never").exit()).isEqualTo(1);
    }

    static List<Arguments> badDocuments() {
        String many = "[" + "{},".repeat(1_001) + "{}]";
        return List.of(
                Arguments.of("{\"kind\": \"Pod\", \"other\": {\"a\": 1, \"a\": 2}}", "the key `a` is repeated"),
                Arguments.of("{\"kind\": \"Pod\"]", "this is not valid"),
                Arguments.of("\"Pod\"", "and not a map"),
                Arguments.of(
                        "{\"a\": " + "[".repeat(300) + "]".repeat(300) + "}", "nested deeper than the limit of 200"),
                Arguments.of(
                        "{\"containers\": [" + "1,".repeat(ReadLimits.DOCUMENT_ITEMS) + "1]}",
                        "larger than the limit of 1,000,000 items"),
                Arguments.of(
                        "{\"containers\": " + many + ", \"volumes\": " + many + "}",
                        "more ways than the limit of 1,000,000"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badDocuments")
    void aBadDocumentIsAnErrorAtItsLineAndTheOthersAreJudged(String bad, String cause) throws IOException {
        for (String name : List.of("d.jsonl", "d.yaml")) {
            CommandLine run = enforce(name, String.join(name.endsWith("yaml") ? "\n--- " : "\n", GOOD, bad, GOOD));

            assertThat(run.output())
                    .contains(
                            "[ERROR] " + name + ":2:",
                            cause,
                            "Judged 2 documents: 0 errors, 0 warnings; 1 more could not be read.");
            assertThat(run.exit()).isEqualTo(1);
            assertThat(report().get("status").asString()).isEqualTo("failed");
        }
    }

    @Test
    void readsEachFormatFromAFolderAndNamesWhatItSkips() throws IOException {
        Policies.write(folder, "in/list.json", "[" + GOOD + ", " + GOOD + "]");
        Policies.write(folder, "in/lines.jsonl", GOOD + "\n\n" + GOOD);
        Policies.write(folder, "in/deep/several.yml", "---\n---\n- " + GOOD + "\n- " + GOOD);
        Policies.write(folder, "in/rows.csv", "kind,note,user\nPod,,5\nPod,\"a, b\",0\n");
        Policies.write(folder, "in/README.md", "");
        CommandLine run = CommandLine.withInput(GOOD, folder, "enforce", "policies", "in", "-");

        assertThat(run.output())
                .contains(
                        "[ERROR] in/rows.csv:3:", "Skipped: in/README.md", "Judged 9 documents: 1 error, 0 warnings.");
    }

    @Test
    void aHeaderInAnotherCaseIsNoAbsentFact() throws IOException {
        assertThat(enforce("d.csv", "kind,User\nPod,0\n")).satisfies(run -> {
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.output()).contains("d.csv:1:1: invalid: the header has `User`, but the policy reads `user`");
        });
        assertThat(enforce("d.csv", "kind,User,user\nPod,0,5\n").exit()).isZero();
    }

    @Test
    void aListGoesOnAfterADocumentThatIsFarTooDeep() throws IOException {
        assertThat(enforce("d.json", "[" + "{\"a\":".repeat(5_000) + "1" + "}".repeat(5_000) + "," + GOOD + "]")
                        .output())
                .contains("nested deeper than the limit of 200", "Judged 1 document");
        assertThat(enforce("d.json", "{\"user\": " + "1".repeat(5_000) + "}").output())
                .containsPattern("the JSON is past a limit: .* allowed \\(1000\\)\n");
    }

    @Test
    void aMergedPolicyKeepsItsGates() throws IOException {
        String direct = enforce("d.yaml", "{kind: Pod, user: 0, containers: [{image: x}]}")
                .output();
        CommandLine.run(folder, "merge", "policies", "--output", "merged");

        assertThat(Files.readString(folder.resolve("merged/merged-policy.yaml")))
                .startsWith("format: 3\n");
        for (String merged : List.of("merged/merged-policy.yaml", "merged/merged-policy.json")) {
            assertThat(CommandLine.run(folder, "enforce", merged, "d.yaml")).isEqualTo(new CommandLine(1, direct));
        }
    }

    @Test
    void whatCannotBeJudgedEndsWithTwoAndLeavesNoOldReport() throws IOException {
        assertThat(enforce("d.json", GOOD).exit()).isZero();
        assertThat(CommandLine.run(folder, "enforce", "policies", "d.json", "nowhere")
                        .exit())
                .isEqualTo(2);
        assertThat(folder.resolve("target/common-ground/enforce.json")).doesNotExist();

        Policies.write(folder, "policies/other.yaml", "rules: [{id: mine, when: {user: 0, image: mine}, then: admit}]");
        assertThat(enforce("d.json", GOOD)).satisfies(run -> {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.output())
                    .contains(
                            "final-exposed: the gate security/admitted rests on `admit`, which other concludes",
                            "no document was judged");
        });

        Policies.write(folder, "policies/p.yaml", POLICY.replace("required: true", "decidedBy: [security, other]"));
        assertThat(enforce("d.json", GOOD).exit()).isZero();

        Policies.write(folder, "policies/p.yaml", POLICY.replaceAll("(?s)gates:.*", ""));
        assertThat(enforce("d.json", GOOD)).satisfies(run -> {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.output()).contains("no `gates`");
        });
    }

    @Test
    void textFromADocumentStaysText() throws IOException {
        CommandLine run = enforce(
                "d.json",
                "{\"kind\": \"Pod\", \"user\": \"`<b>&\\n::error::x\\u001b[2J\"}",
                "--reports",
                "github,junit,markdown");

        assertThat(run.output()).contains("<b>&").doesNotContain("\n::error::x", "\u001b");
        assertThat(written("enforce-annotations.txt").lines())
                .allMatch(line -> line.matches("::(error|warning) file=d.json,.*"));
        assertThat(written("enforce.xml")).contains("&lt;b").doesNotContain("<b>", "\u001b");
        assertThat(written("enforce.md").replaceAll("(?s)(`{3,}).*?\\1", "")).doesNotContain("<b>&");
        assertThat(report().get("violations").findValuesAsString("message"))
                .anyMatch(message -> message.contains("<b>&"));
    }

    @Test
    void decideAndExplainReadDocumentsOnlyWhenAsked() throws IOException {
        String document = "{\"containers\": [{\"user\": 0, \"image\": \"web\"}, {\"user\": 1}], \"kind\": \"Pod\"}";
        Policies.write(folder, "d.json", document);
        CommandLine.run(folder, "merge", "policies", "--output", "merged");
        CommandLine decided =
                CommandLine.withInput(document, folder, "decide", "merged/merged-policy.json", "--documents");

        assertThat(JsonTree.of(decided.output())
                        .get("situations")
                        .valueStream()
                        .map(situation -> situation.at("/items/container").asString() + " "
                                + situation.at("/decisions/admit/value")))
                .containsExactly("containers[0] false", "containers[1] true");
        assertThat(CommandLine.withInput(document, folder, "decide", "merged/merged-policy.json")
                        .output())
                .contains("\"error\"");
        assertThat(CommandLine.run(folder, "explain", "policies", "--documents", "d.json")
                        .output())
                .contains(
                        "container = containers[1]",
                        "security/no-root",
                        "The gate security/admitted is violated:",
                        "The gate security/named is passed.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            {kind: Pod, user: 5}, violates: []                                        | Verdict
            {kind: Pod, user: 0, containers: [{image: a}]}, violates: [admitted]      | Verdict
            {kind: Pod, user: 5}, violates: [admitted]                                | expects this document to violate security/admitted, but it passes
            {kind: Pod}, violates: []                                                 | expects this document to pass security/named, but `$container.user` and `user` are missing
            {user: 5, containers: [{image: a}, {image: a, user: 0}]}, expect: admit   | expects admit, but
            {kind: Pod}, violates: [admited]                                          | `admited` is not a gate
            """)
    void anExampleCanBeADocument(String example, String message) throws IOException {
        Policies.write(folder, "policies/p.yaml", POLICY + "examples:\n  - {document: " + example + "}\n");
        CommandLine run = CommandLine.run(folder, "check", "policies");

        assertThat(run.output()).contains(message);
        assertThat(run.exit()).isEqualTo(message.equals("Verdict") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '~', textBlock = """
            severity: warning       | severity: error   | gate
            [$container.user, user] | $container.user   | from
            "containers[*]"         | "sidecars[*]"     | each
            """)
    void diffNamesEachChangeToWhatADocumentMeets(String was, String is, String safeguard) throws IOException {
        Policies.write(folder, "after/p.yaml", POLICY.replace(was, is));
        CommandLine run = CommandLine.run(folder, "diff", "policies", "after", "--exit-code");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(JsonTree.of(written("diff.json")).get("safeguards").toString())
                .contains("\"" + safeguard + "\"");
    }

    @Test
    void theApiTakesMapsAndLists() {
        MergedPolicy policy = Policies.load(Policies.json(Policies.run(POLICY)));
        Enforcement both = policy.enforce(List.of(
                Map.of("kind", "Pod"), Map.of("kind", "Pod", "containers", List.of(Map.of("user", 0L, "image", "a")))));

        assertThat(both.passed()).isFalse();
        assertThat(both.violations())
                .extracting(one ->
                        one.document() + " " + one.severity() + " " + one.gate() + " " + one.path() + " " + one.rules())
                .containsExactly(
                        "1 warning security/named containers[*].user []",
                        "2 error security/admitted containers[0].user [security/no-root]");
        assertThat(policy.enforce(Map.of("kind", "Pod")).passed()).isTrue();
        assertThatThrownBy(() -> policy.enforce("kind: Pod"))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("not a map");
        assertThatThrownBy(() -> Policies.load(
                                Policies.json(Policies.run("attributes: {x: boolean}\nrules: [{id: a, then: x}]")))
                        .enforce(Map.of()))
                .hasMessageContaining("no `gates`");
    }
}
