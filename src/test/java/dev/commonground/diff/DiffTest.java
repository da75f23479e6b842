package dev.commonground.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.CommonGround;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DiffTest {
    private static final String VOCABULARY =
            "attributes: {env: [dev, prod], cvss: {type: number, min: 0, max: 10}, approvals: {type: integer, wins: highest}}\n";
    private static final String SECURITY = """
rules:
  - {id: default, then: {approvals: 1}}
  - {id: sensitive, when: {env: prod, cvss: '>= 7'}, then: {approvals: 2}}
""";
    private static final String HOTFIX =
            "rules: [{id: hotfix, when: {env: prod, cvss: '[7..9)'}, then: {approvals: 1}}]\n";

    @TempDir
    Path folder;

    private void write(String side, String... namesAndTexts) throws IOException {
        for (int at = 0; at < namesAndTexts.length; at += 2) {
            Policies.write(folder.resolve(side), namesAndTexts[at], namesAndTexts[at + 1]);
        }
    }

    private void addAHotfix() throws IOException {
        write("old", "vocabulary.yaml", VOCABULARY, "security.yaml", SECURITY);
        write(
                "new",
                "vocabulary.yaml",
                VOCABULARY,
                "security.yaml",
                SECURITY.replace("id: sensitive", "id: sensitive, yieldsTo: release/hotfix"),
                "release.yaml",
                HOTFIX);
    }

    private CommandLine diff(String before, String after) throws IOException {
        String flags =
                "attributes: {a: boolean, b: boolean, y: boolean, z: boolean, late: boolean, blocked: boolean}\n";
        write("old", "p.yaml", before, "flags.yaml", flags);
        write("new", "p.yaml", after, "flags.yaml", flags);
        return CommandLine.run(folder, "diff", "old", "new", "--exit-code");
    }

    private Path result(String name) {
        return folder.resolve("target/common-ground").resolve(name);
    }

    @Test
    void namesAFileThatTheProofDoesNotCover() throws IOException {
        write("old", "vocabulary.yaml", VOCABULARY, "security.yaml", SECURITY);
        write("new", "vocabulary.yaml", VOCABULARY, "security.yaml", SECURITY, "release.yaml.txt", HOTFIX);
        for (String[] sides : new String[][] {{"old", "new"}, {"new", "old"}}) {
            CommandLine run = CommandLine.run(folder, "diff", sides[0], sides[1], "--exit-code");
            assertThat(run.exit()).isOne();
            assertThat(run.output())
                    .contains("new/release.yaml.txt:1:1: unread:", "No change was found; 1 file not read.")
                    .doesNotContain("proved");
            for (String file : List.of("diff.md", "diff.json", "diff.html")) {
                assertThat(result(file)).content().contains("release.yaml.txt", "its name does not end in");
            }
        }
    }

    @Test
    void anUnreadFileHidesNoChangeOnlyIfItIsTheSameOnBothSides() throws IOException {
        write("old", "vocabulary.yaml", VOCABULARY, "security.yaml", SECURITY, "release.yaml.txt", HOTFIX);
        write(
                "new",
                "vocabulary.yaml",
                VOCABULARY,
                "security.yaml",
                SECURITY,
                "release.yaml.txt",
                HOTFIX.replace("\n", "\r\n"));
        CommandLine run = CommandLine.run(folder, "diff", "old", "new", "--exit-code");
        assertThat(run.exit()).isZero();
        assertThat(run.output())
                .contains(
                        "the same on both sides, release.yaml.txt: its name does not end in .yaml or .yml\n",
                        "1 file not read");
        write("new", "release.yaml.txt", HOTFIX.replace("approvals: 1", "approvals: 0"));
        assertThat(CommandLine.run(folder, "diff", "old", "new", "--exit-code").exit())
                .isOne();
        write("new", "release.yaml.txt", HOTFIX);
        Files.createDirectory(folder.resolve("old/submodule"));
        Files.createDirectory(folder.resolve("new/submodule"));
        assertThat(CommandLine.run(folder, "diff", "old", "new", "--exit-code").exit())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ", final: true | | removed | final | the final rule `p/prod` is gone",
                "(?m)^guarantees.* | | removed | guarantee | the guarantee `p/reviewed` is gone",
                "expect: .review: two | expect: {review: [none, two] | changed | guarantee | the guarantee `p/reviewed` was",
                ", input: true | | removed | input | input of `env` is gone",
                ", required: true | | removed | required | required of `review` is gone",
                "decidedBy: .p. | decidedBy: [p, q] | changed | decidedBy | decidedBy of `review` was `[p]`, and is now `[p, q]`"
            })
    void showsEachSafeguardThatWent(String pattern, String by, String change, String safeguard, String line)
            throws IOException {
        String policy = """
attributes:
  env: {values: [dev, prod], input: true}
  review: {values: [none, two], required: true, decidedBy: [p]}
rules:
  - {id: dev, when: {env: dev}, then: {review: none}}
  - {id: prod, when: {env: prod}, then: {review: two}, final: true}
guarantees: [{id: reviewed, when: {env: prod}, expect: {review: two}}]
""";
        assertThat(diff(policy, policy.replace("id: prod", "id: live").replace("reviewed", "seen"))
                        .output())
                .doesNotContain("afeguard");
        CommandLine run = diff(policy, policy.replaceFirst(pattern, Objects.toString(by, "")));
        assertThat(run.exit()).isZero();
        assertThat(result("diff.md")).content().contains(line, "1 safeguard gone or changed");
        assertThat(result("diff.html")).content().contains(line.replace("`", ""));
        assertThat(JsonTree.of(result("diff.json")).get("safeguards"))
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.get("change").asText()).isEqualTo(change);
                    assertThat(entry.get("safeguard").asText()).isEqualTo(safeguard);
                });
    }

    @Test
    void aPatternThatMatchesNothingIsARemarkAndHidesNoChange() throws IOException {
        write("old", "vocabulary.yaml", VOCABULARY, "security.yaml", SECURITY);
        write("new", "vocabulary.yaml", VOCABULARY, "renamed.yaml", SECURITY);
        CommandLine run =
                CommandLine.run(folder, "diff", "old", "new", "--exit-code", "--includes", "*.yaml,security.yaml");
        assertThat(run.output()).contains("Remarks: the pattern `security.yaml` of `includes` matches no policy file");
        assertThat(run.exit()).isZero();
    }

    @Test
    void aMergedPolicyHoldsOnlyItsFinalRulesAndThatIsSaid() throws IOException {
        String rules = "rules: [{id: r, when: {anyOf: [a, y]}, then: [b, z], final: %s}]\n";
        diff(rules.formatted(true), rules.formatted(false));
        CommandLine.run(folder, "merge", "old", "--output", "merged");
        assertThat(CommandLine.run(folder, "diff", "merged/merged-policy.json", "old")
                        .output())
                .contains("a merged policy does not hold them")
                .doesNotContain("Safeguards");
        assertThat(CommandLine.run(folder, "diff", "merged/merged-policy.json", "new")
                        .output())
                .contains("the final rule p/r is gone");
    }

    @Test
    void saysWhoGetsAnotherAnswerAndWhoLostGround() throws IOException {
        addAHotfix();
        CommandLine run = CommandLine.run(folder, "diff", "old", "new");
        assertThat(run.exit()).isZero();
        assertThat(run.output())
                .contains(
                        "approvals 2 → 1 when cvss in [7..9) and env = prod: was security/sensitive, now release/hotfix",
                        "(away from the winning end)",
                        "Rules that lost ground are from security.");
        JsonNode change = JsonTree.of(result("diff.json")).get("changes").get(0);
        assertThat(change.get("before"))
                .isEqualTo(JsonTree.of("{\"status\": \"decided\", \"value\": 2, \"rules\": [\"security/sensitive\"]}"));
        assertThat(change.get("situation").get("cvss").asDouble())
                .isGreaterThanOrEqualTo(7)
                .isLessThan(9);
        assertThat(CommandLine.run(folder, "diff", "old", "new", "--exit-code").exit())
                .isOne();
        assertThat(CommandLine.run(folder, "diff", "new", "old").output()).contains("1 → 2", "towards the winning end");
    }

    @Test
    void theApiGivesFactsThatShowEachChange() throws IOException {
        addAHotfix();
        CommonGround later = CommonGround.policies(folder.resolve("new"));
        assertThat(later.diff(folder.resolve("old")).changes()).singleElement().satisfies(change -> {
            assertThat(change.before().value()).isEqualTo("2");
            assertThat(later.check()
                            .mergedPolicy()
                            .orElseThrow()
                            .decide(change.situation())
                            .get(change.attribute())
                            .value())
                    .isEqualTo(change.after().value())
                    .isEqualTo("1");
        });
        assertThat(later.diff(folder.resolve("new")).isEquivalent()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json"})
    void takesAMergedPolicyOnEitherSide(String format) throws IOException {
        addAHotfix();
        CommandLine.run(folder, "merge", "old", "--output", "merged");
        assertThat(CommandLine.run(folder, "diff", "merged/merged-policy." + format, "new")
                        .output())
                .contains("2 → 1", "1 change in 1 of 1 decision");
        assertThat(CommandLine.run(folder, "diff", "old", "merged/merged-policy." + format, "--exit-code")
                        .exit())
                .isZero();
    }

    @Test
    void provesInOneLineThatATableDecidesAsTheRulesDid() throws IOException {
        write("old", "vocabulary.yaml", VOCABULARY, "security.yaml", SECURITY);
        write(".", "approvals.csv", "env,cvss,approvals\ndev,-,1\n-,< 7,1\nprod,>= 7,2\n");
        CommandLine run = CommandLine.run(folder, "diff", "old", "approvals.csv", "--exit-code");
        assertThat(run.exit()).isZero();
        assertThat(run.output()).contains("No decision changes: it is proved");
        write(
                "new",
                "vocabulary.yaml",
                VOCABULARY,
                "other.yaml",
                SECURITY.replace("'>= 7'}", "'> 8'}").replace("default", "base")
                        + "  - {id: split, when: {env: prod, cvss: 7..8}, then: {approvals: 2}}\n");
        assertThat(CommandLine.run(folder, "diff", "old", "new").output().lines())
                .containsExactly("No decision changes: it is proved that both sides decide alike in every situation.");
    }

    @Test
    void followsAChangeIntoTheDecisionsThatReadIt() throws IOException {
        String rules =
                "attributes: {risk: [low, high]}\nrules:\n  - {id: low, then: {risk: low}}\n  - {id: high, when: %s, then: {risk: high}}\n  - {id: open, then: {blocked: false}}\n  - {id: stop, when: {risk: high}, then: blocked}\n";
        assertThat(diff(rules.formatted("a"), rules.formatted("[a, b]")).output())
                .contains("blocked true → false when a and not b", "risk high → low when a and not b");
    }

    @Test
    void putsWhatMovesAwayFromTheWinningEndFirst() throws IOException {
        String rules =
                "attributes: {approvals: {type: integer, wins: highest}, days: {type: integer, wins: lowest}}\nrules: [{id: r, then: {approvals: %d, days: %<d}}]\n";
        assertThat(diff(rules.formatted(1), rules.formatted(2)).output())
                .containsSubsequence("days 1 → 2 always", "away", "approvals 1 → 2 always", "towards");
    }

    @Test
    void showsPatternsAndMembers() throws IOException {
        String rules =
                "attributes: {path: text, labels: set, review: [one, two]}\nrules:\n  - {id: base, then: {review: one}}\n  - {id: deep, when: {path: '%s', labels: {has: urgent}}, then: {review: two}}\n";
        assertThat(diff(rules.formatted("src/**"), rules.formatted("src/main/**"))
                        .output())
                .containsSubsequence("review two → one when labels", "urgent", "src/**", "src/main/**");
    }

    @Test
    void isNoProofIfAnInputCannotBeGivenToBothSides() throws IOException {
        CommandLine run = diff(
                "attributes: {x: date}\nrules: [{id: r, when: {x: '> 2026-01-01'}, then: late}]\n",
                "attributes: {x: integer}\nrules: [{id: r, when: {x: '> 3'}, then: late}]\n");
        assertThat(run.exit()).isOne();
        assertThat(run.output())
                .contains("late is not fully compared", "was a date, and is now an integer")
                .doesNotContain("proved");
    }

    @Test
    void isNoProofIfOnlyOneSideMakesADecision() throws IOException {
        CommandLine run = diff(
                "rules: [{id: r, when: a, then: b}]\n",
                "attributes: {c: boolean}\nrules: [{id: r, when: a, then: [b, c]}]\n");
        assertThat(run.exit()).isOne();
        assertThat(run.output()).contains("c is new", "1 decision that only one side makes");
    }

    @Test
    void comparesDecisionsThatFeedEachOther() throws IOException {
        String rules =
                "rules:\n  - {id: p, when: a, then: b}\n  - {id: q, when: {b: false}, then: {a: false}}\n  - {id: start, when: %s, then: a}\n";
        assertThat(diff(rules.formatted("z"), rules.formatted("[z, y]")).output())
                .contains("b true → undecided when not y and z");
    }

    @Test
    void saysWhichSideDoesNotMergeAndLeavesNoEarlierResult() throws IOException {
        String good = "rules: [{id: r, when: a, then: b}]\n";
        String bad = "rules: [{id: r, when: a, then: b}, {id: s, when: a, then: {b: false}}]\n";
        diff(good, good);
        assertThat(result("diff.md")).exists();
        assertThat(diff(bad, good))
                .satisfies(
                        run -> assertThat(run.exit()).isEqualTo(2),
                        run -> assertThat(run.output()).contains("the earlier side, old, does not merge"));
        assertThat(diff(good, bad).output()).contains("the later side, new, does not merge");
        assertThat(result("diff.md")).doesNotExist();
    }

    @Test
    void theCommentStaysWithinItsSizeAndCountsTheRest() throws IOException {
        IntFunction<String> rules = value -> "attributes:\n"
                + IntStream.range(0, 600)
                        .mapToObj(i -> "  decision" + i + ": {type: text}\n")
                        .collect(Collectors.joining())
                + "rules:\n"
                + IntStream.range(0, 600)
                        .mapToObj(i ->
                                "  - {id: r" + i + ", then: {decision" + i + ": v" + value + "x".repeat(60) + "}}\n")
                        .collect(Collectors.joining());
        diff(rules.apply(1), rules.apply(2));
        String comment = Files.readString(result("diff.md"));
        long shown = comment.lines().filter(line -> line.startsWith("- ")).count();
        JsonNode all = JsonTree.of(result("diff.json"));
        assertThat(comment)
                .hasSizeBetween(60_000, 65_000)
                .contains("Not shown here: "
                        + Phrases.number(all.get("changes").size()
                                + all.get("vocabulary").size()
                                - shown) + " more.");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String rules = "attributes: {note: text}\nrules: [{id: r, then: {note: '%s'}}]\n";
        diff(rules.formatted("<script>alert(1)</script> @all"), rules.formatted("`` [x](y) `"));
        assertThat(Files.readString(result("diff.md")))
                .contains("`<script>alert(1)</script> @all`", "``` `` [x](y) ` ```");
        assertThat(Files.readString(result("diff.html")))
                .doesNotContain("<script")
                .contains("&lt;script&gt;");
    }
}
