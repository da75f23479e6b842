package dev.commonground.read.table;

import static dev.commonground.testing.Policies.answer;
import static dev.commonground.testing.Policies.troubles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Wording;
import dev.commonground.files.PolicySources;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Dmn;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that a policy file names under {@code tables}. */
class NamedTablesTest {
    private static final String VOCABULARY =
            "attributes: {exploitation: [none, active, 'poc, public'], cvss: number, hotfix: boolean, labels: set, priority: [low, high, now], owner: [a, b]}";
    private static final String PATCHING =
            "row,Exploitation v1,cvss,priority,Comment\n1,active,-,high,x\n2,not(active),>= 7,high,y\n3,\"poc, public\",< 7,low,\n4,none,< 7,low,\n";
    private static final String ENTRY =
            "tables: [{id: patching, file: p.csv, columns: {Exploitation v1: exploitation}, ignore: [row, Comment]%s}]";

    @TempDir
    Path folder;

    private CheckResult run(String keys, String table, String... more) throws IOException {
        return Policies.runIn(
                folder,
                Stream.concat(
                                Stream.of(
                                        "v.yaml", VOCABULARY, "sec/t.yaml", ENTRY.formatted(keys), "sec/p.csv", table),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void rowsMergeWithOtherTeamsRules() throws IOException {
        CheckResult result = run(
                "",
                PATCHING,
                "ops.yaml",
                "rules: [{id: x, when: {exploitation: active, hotfix: true}, then: {priority: now}}]");
        assertThat(result.findings())
                .map(Wording::headline)
                .containsExactly("sec/p.csv:2:1: narrowed: sec/patching.1 gives way to ops/x");
        assertThat(answer(result, "priority", "exploitation", "active", "hotfix", true))
                .isEqualTo("now");
        assertThat(answer(result, "priority", "exploitation", "poc, public", "cvss", 1))
                .isEqualTo("low");
        assertThat(troubles(run(", final: true", PATCHING))).containsExactly("conflict");
    }

    @Test
    void yieldsToNamesATableWhole() throws IOException {
        String rule = "rules: [{id: x, when: {hotfix: true, cvss: '>= 9'}, then: {priority: now}%s}]";
        assertThat(troubles(run("", PATCHING, "ops.yaml", rule.formatted("")))).containsExactly("overlap");
        assertThat(troubles(run(", yieldsTo: ops/x", PATCHING))).isEmpty();
        assertThat(troubles(run(", accept: {overlap: Agreed.}", PATCHING))).isEmpty();
        assertThat(troubles(run(
                        "",
                        PATCHING.replace("2,not(active),>= 7,high,y", "2,none,>= 7,high,y"),
                        "ops.yaml",
                        rule.formatted(", yieldsTo: sec/patching"))))
                .containsExactly("unanswered");
    }

    @Test
    void yieldingToATableSurvivesTheMergedFile() throws IOException {
        CheckResult result = Policies.runIn(
                folder,
                "a.yaml",
                "attributes: {x: boolean, y: boolean, n: {type: integer, wins: highest}}\ntables: [{id: t, file: t.csv}]\nrules: [{id: r, when: y, then: {n: 9}, yieldsTo: t}]",
                "t.csv",
                "x,n\ntrue,1\n");
        assertThat(answer(result, "n", "x", true, "y", true)).isEqualTo("1");
    }

    @Test
    void anEmptyConclusionKeepsLaterRowsFromConcluding() throws IOException {
        String table = "row,Exploitation v1,priority,owner,Comment\n1,active,now,,\n2,-,low,a,\n";
        CheckResult first = run(", then: [priority, owner], wins: first", table);
        assertThat(answer(first, "owner", "exploitation", "active")).isEqualTo("UNDECIDED");
        assertThat(answer(first, "owner", "exploitation", "none")).isEqualTo("a");
        assertThat(troubles(first)).containsExactly("unanswered");
        assertThat(answer(run(", then: [priority, owner]", table), "owner", "exploitation", "active"))
                .isEqualTo("a");
        assertThat(ConsoleReport.text(run(", then: [priority, owner], wins: last", table)))
                .contains("sec/patching.1 never wins");
    }

    @Test
    void anIdColumnNamesTheRowsAndACellTakesAnyCondition() throws IOException {
        CheckResult result = run(
                ", wins: first",
                "row,id,Exploitation v1,labels,cvss,priority,Comment\n1,both,,\"{has: [a, b]}\",\"{atLeast: 1, below: 3}\",now,\n2,either,,\"a, b\",,high,\n3,rest,,,,low,\n");
        assertThat(result.findings()).isEmpty();
        assertThat(Policies.yaml(result)).contains("id: sec/patching.either");
        assertThat(Stream.of("[a,b]", "[b]", "[]")
                        .map(labels -> answer(result, "priority", "labels", labels, "cvss", 2)))
                .containsExactly("now", "high", "low");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    , then: prio    | high    | high  | sec/t.yaml:1:110: unknown-name: `prio` is not a column of p.csv; did you mean `priority`?
    , sheet: A      | high    | high  | `sheet` means nothing for a CSV
    , then: Comment | high    | high  | is under both `then` and `ignore`
    , wins: first   | cvss    | cvs   | sec/p.csv:1:3: unknown-name: the column `cvs` is not a declared attribute; did you mean `cvss`?
    , wins: first   | high,x  | hihg, | sec/p.csv:2:4: unknown-name: `hihg` is not a value of `priority`; did you mean `high`?
    """)
    void refusesMistakes(String keys, String from, String to, String message) throws IOException {
        assertThat(ConsoleReport.text(run(keys, PATCHING.replace(from, to))))
                .contains(message)
                .contains("Found 1 error,");
    }

    @Test
    void readsNothingOutsideThePolicyDirectory() throws IOException {
        Path outside = Policies.write(folder, "t.csv", "x,y\na,b\n");
        Path policies = Files.createDirectory(folder.resolve("policies"));
        Files.createSymbolicLink(policies.resolve("link.csv"), outside);
        Map<String, String> causes = Map.of(
                "../t.csv",
                "outside the policy directory",
                outside.toString(),
                "outside the policy directory",
                "link.csv",
                "leads out of the policy directory",
                "lnk.csv",
                "did you mean `link.csv`?",
                "a.yaml",
                "is not a .csv");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            assertThat(ConsoleReport.text(
                            Policies.runIn(policies, "a.yaml", "tables: [{id: t, file: '" + cause.getKey() + "'}]")))
                    .contains("[ERROR] a.yaml:1:24", cause.getValue());
        }
    }

    @Test
    void aTableIsReadOnlyIfItIsAskedFor() throws IOException {
        Policies.write(folder, "t.csv", "x,y\na,b\n");
        Policies.write(folder, "a.yaml", "attributes: {z: boolean}\nrules: [{id: r, then: z}]");
        assertThat(CommandLine.run(folder, "check").output())
                .contains("`t.csv` was not read: a table is read only if it is asked for", "1 rule.");
        assertThat(CommandLine.run(folder, "check", "--includes", "*.yaml,*.csv")
                        .output())
                .contains("Read 2 files: 2 teams, 2 rules.");
        assertThat(CommandLine.run(folder, "check", "t.csv").output()).contains("Read 1 file: 1 team, 1 rule.");
    }

    @Test
    void aTableCountsAsFromTheFileThatNamesIt() throws IOException {
        CheckResult result = Policies.runIn(
                folder,
                "security/a.yaml",
                "attributes: {x: boolean, y: {type: boolean, decidedBy: security}}\nrules: [{id: r, when: x, then: y}]",
                "security/t.csv",
                "x,y\nfalse,false\n",
                "ops/a.yaml",
                "tables: [{id: t, file: ../security/t.csv}]");
        assertThat(troubles(result)).containsExactly("not-allowed");
    }

    @Test
    void aPolicyFileMaySayMoreThanAModelButMustAgree() throws IOException {
        String model = Dmn.model(
                Dmn.decision("y", Dmn.table("", "x:string:\"a\",\"b\" -> ", "\"a\" -> 1", "\"b\" -> 2")),
                Dmn.decision("z", Dmn.table("SUM", "x -> ", "- -> 1")));
        String policy = "attributes: {%s}\ntables: [{id: t, file: t.dmn, decisions: y, columns: {y: fee}}]";
        CheckResult more = Policies.runIn(
                folder,
                "t.dmn",
                model,
                "a.yaml",
                policy.formatted("x: {values: [b, a], input: true}, fee: {type: integer, wins: highest}"));
        assertThat(more.findings()).isEmpty();
        assertThat(Policies.yaml(more)).contains("id: a/t.2", "fee: {type: integer, wins: highest}");
        assertThat(ConsoleReport.text(Policies.runIn(folder, "a.yaml", policy.formatted("x: [a]"))))
                .contains("`x` may be `b` here, but not as it is declared in a.yaml:1");
        assertThat(ConsoleReport.text(Policies.runIn(folder, "a.yaml", policy.formatted("fee: date"))))
                .contains("`fee` is a number here, but a date in a.yaml:1");
    }

    @Test
    void aBundleCarriesItsTables() throws IOException {
        Path own = folder.resolve("own");
        Policies.write(own, "sec/t.yaml", ENTRY.formatted(""));
        Policies.write(own, "sec/p.csv", PATCHING);
        Policies.write(own, "fees/f.tsv", "size\tfee\ns\t1\n");
        Path zip = folder.resolve("sec-policies.zip");
        assertThat(new Goals(
                                PolicySources.standalone(
                                        own, own, List.of("**/*.yaml", "**/*.tsv"), List.of(), folder.resolve("out")),
                                Log.SILENT)
                        .bundle(zip))
                .isTrue();
        Policies.write(folder, "main/v.yaml", VOCABULARY);
        assertThat(CommandLine.run(folder, "merge", "main", "--bundles", zip.toString(), "--strict")
                        .output())
                .contains("Read 4 files: 2 teams, 5 rules.", "Found 0 errors, 0 warnings, 0 notes.");
    }
}
