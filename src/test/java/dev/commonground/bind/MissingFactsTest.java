package dev.commonground.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.MergedPolicy;
import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.ReportFormat;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys {@code default} and {@code optional}. {@code TypedModelTest} holds absent to the oracle in every check. */
class MissingFactsTest {
    private static final String ROUTES = """
            attributes:
              severity: {values: [low, high], default: LOW}
              team: {type: text, optional: true}
              tags: {type: set, default: []}
              env: [dev, prod]
              route: [pager, chat, triage]
            wins: first
            rules:
              - {id: nobody, when: {team: {exists: false}}, then: {route: triage}}
              - {id: urgent, when: {severity: high, tags: {hasNone: muted}}, then: {route: pager}}
              - {id: other, then: {route: chat}}
            """;

    @TempDir
    Path folder;

    private static Map<String, Object> facts(Object... namesAndValues) {
        Map<String, Object> facts = new HashMap<>();
        for (int at = 0; at < namesAndValues.length; at += 2) {
            facts.put((String) namesAndValues[at], namesAndValues[at + 1]);
        }
        return facts;
    }

    @Test
    void aFactThatIsLeftOutOrNullIsItsDefaultOrAbsent() {
        CheckResult result = Policies.run(ROUTES);
        assertThat(Policies.yaml(result))
                .startsWith("format: 3")
                .contains("severity: {values: [low, high], default: low}", "team: {type: text, optional: true}");
        for (String file : List.of(Policies.yaml(result), Policies.json(result))) {
            MergedPolicy policy = Policies.load(file);

            assertThat(policy.decide(facts()).get("route").value()).isEqualTo("triage");
            assertThat(policy.decide(facts("team", null)).get("team").isAbsent())
                    .isTrue();
            assertThat(policy.decide(facts("team", "null", "severity", null))
                            .get("route")
                            .value())
                    .isEqualTo("chat");
            assertThat(policy.decide(facts("team", "a", "severity", "high"))
                            .get("route")
                            .value())
                    .isEqualTo("pager");
            assertThatThrownBy(() -> policy.decide(facts("env", null))).hasMessageContaining("`env` is null");
        }
    }

    @Test
    void absentAsFalseLeavesThemAlone() {
        MergedPolicy policy = Policies.load(Policies.json(Policies.run("""
                        attributes: {a: {type: boolean, optional: true}, b: {type: boolean, default: true}, c: boolean, z: boolean}
                        rules: [{id: r, when: {a: {exists: false}, b: true, c: false}, then: z}]
                        """))).withAbsentAsFalse();

        assertThat(policy.decide(Map.of()).get("z").value()).isEqualTo("true");
    }

    @Test
    void decideExplainAndExamplesTakeNull() throws IOException {
        Policies.write(folder, "a.yaml", ROUTES + """
                examples:
                  - {given: {team: null}, expect: {route: triage}}
                  - {given: {team: a}, expect: {route: chat, severity: low}}
                """);

        assertThat(CommandLine.run(folder, "merge").exit()).isZero();
        assertThat(CommandLine.withInput("{\"team\": null}\n", folder, "decide").output())
                .contains("triage");
        assertThat(CommandLine.run(folder, "explain", "--facts", "team=null").output())
                .contains("severity = low, tags = [], team is absent", "route = triage");
    }

    @Test
    void aFindingShowsAbsentAsNull() {
        CheckResult result = Policies.run("""
                attributes: {user: {type: integer, optional: true}, ok: {type: boolean, required: true}}
                rules: [{id: root, when: {user: "<= 0"}, then: not ok}, {id: other, when: {user: "> 0"}, then: ok}]
                """);

        assertThat(ConsoleReport.text(result)).contains("user is absent", "{user: {exists: false}}");
        assertThat(Policies.report(ReportFormat.JSON, result)).contains("\"situation\": {\"user\": null}");
    }

    @Test
    void aTableLeavesAbsentToEmptyCellsAndNegations(@TempDir Path directory) throws IOException {
        CheckResult result = Policies.runIn(
                directory, "a.yaml", """
                attributes: {tier: {values: [gold, silver], optional: true}, fee: integer}
                tables: [{id: t, file: t.csv, wins: first}]
                """, "t.csv", "tier,fee\ngold,1\n{exists: true},2\nnot(silver),3\n");

        assertThat(Policies.answer(result, "fee", "tier", "silver")).isEqualTo("2");
        assertThat(Policies.answer(result, "fee")).isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: text, default: a, optional: true}      | {x: a}               | has both `default` and `optional`
            {type: set, optional: true}                   | {x: a}               | write `default: []`
            {type: text, default: null}                   | {x: a}               | write `optional: true`
            {values: [a, b], default: c}                  | {x: a}               | the default `c` is not a value of `x`
            {type: integer, max: 5, default: 9}           | {x: 1}               | the default `9` is outside the bounds
            {type: text, optional: true, decidedBy: [a]}  | {x: a}               | is an input, by its `optional`
            {type: boolean, optional: true}               | not x                | could mean false, or also absent
            {type: text}                                  | {x: {exists: true}}  | `x` is not optional
            {type: set, default: []}                      | {x: {exists: false}} | write `{only: []}`
            {values: [a, b], optional: true}              | {x: null}            | write `{exists: false}`
            """)
    void refusesWhatMakesNoSense(String declaration, String when, String message) {
        CheckResult result = Policies.run(
                "attributes: {z: boolean, x: %s}\nrules: [{id: r, when: %s, then: z}]\n".formatted(declaration, when));

        assertThat(result.passed()).isFalse();
        assertThat(ConsoleReport.text(result)).contains(message);
    }

    @Test
    void noRuleMayConcludeThemAndNoTeamMayChangeThem() {
        String declared = "attributes: {x: {type: boolean, default: false}, y: {type: boolean, default: true}}\n";

        assertThat(ConsoleReport.text(Policies.run(declared + "rules: [{id: r, then: x}]")))
                .contains("not-allowed", "an input by its `default`");
        assertThat(ConsoleReport.text(Policies.run(declared + "exclusive: [{x: false, y: true}]")))
                .contains("with no facts given");
        assertThat(ConsoleReport.text(
                        Policies.runFiles("a.yaml", declared, "b.yaml", declared.replace("false", "true"))))
                .contains("`x` is declared differently");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            default: LOW           | default: high         | route was chat given just team = x; now it is pager
            default: []            | default: [muted]      | route was pager given just severity = high and team = x; now it is chat
            ', default: LOW'       | ''                    | now it waits for severity
            {team: {exists: false}}| {team: nobody}        | when severity = low and team is absent
            """)
    void diffSeesWhatCallersWhoLeaveAFactOutWouldSee(String old, String replacement, String expected)
            throws IOException {
        Policies.write(folder, "old/a.yaml", ROUTES);
        Policies.write(folder, "new/a.yaml", ROUTES.replace(old, replacement));

        CommandLine run = CommandLine.run(folder, "diff", "old", "new", "--exit-code");

        assertThat(run.exit()).isOne();
        assertThat(run.output()).contains(expected);
        assertThat(CommandLine.run(folder, "diff", "new", "new", "--exit-code").exit())
                .isZero();
    }
}
