package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.Decision;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.files.Bundles;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.Knowledge;
import dev.commonground.model.typed.NaiveMerge;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FindingText;
import dev.commonground.report.ReportFormat;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.HardPolicies;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuaranteesTest {
    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void areProvedOrBrokenAsTheOracleSays() {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            List<TypedPolicy.Promised> promised = policy.addGuarantees(3);
            NaiveMerge naive = new NaiveMerge(policy);
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            if (result.isMerged() && !naive.hasCircle) {
                naive.drop(Policies.findings(result, RedundantCheck.TYPE).stream()
                        .map(finding -> finding.ruleIds().get(0))
                        .collect(Collectors.toSet()));
                promised.forEach(one -> compare(policy, naive, result, one));
            }
        });
        assertThat(seen)
                .containsOnlyKeys("proved", "vacuous", "nothing decides", "contradict", "gives")
                .allSatisfy((what, times) -> assertThat(times).as(what).isGreaterThan(TypedPolicy.SEEDS / 200));
    }

    private void compare(TypedPolicy policy, NaiveMerge naive, CheckResult result, TypedPolicy.Promised promised) {
        List<Map<String, Object>> applying = policy.fullSituations().stream()
                .filter(facts -> naive.applies(promised, facts))
                .toList();
        boolean isBroken = applying.stream().anyMatch(facts -> !naive.keeps(promised, facts));
        List<Finding> findings = Policies.findings(result, GuaranteeCheck.TYPE).stream()
                .filter(finding -> finding.subject().equals(promised.id()))
                .toList();
        String said = promised.id() + "\n" + ConsoleReport.text(result);
        boolean isProved = !applying.isEmpty() && !isBroken;
        assertThat(result.proved().stream().anyMatch(guarantee -> guarantee.id().equals(promised.id())))
                .as(said)
                .isEqualTo(isProved);
        assertThat(findings)
                .as(said)
                .hasSize(isProved ? 0 : 1)
                .allMatch(finding -> (finding.situation() != null) == isBroken);
        if (isProved) {
            assertKeptWithFewerFacts(policy, naive, Policies.load(Policies.json(result)), promised);
        }
        if (isBroken) {
            assertThat(policy.extensionsOf(policy.situationOf(findings.get(0))))
                    .as(said)
                    .isNotEmpty()
                    .allMatch(facts -> naive.applies(promised, facts) && !naive.keeps(promised, facts));
        }
        seen.merge(
                isProved
                        ? "proved"
                        : !isBroken
                                ? "vacuous"
                                : Stream.of("nothing decides", "contradict", "gives")
                                        .filter(Wording.title(findings.get(0))::contains)
                                        .findFirst()
                                        .orElseThrow(),
                1,
                Integer::sum);
    }

    /** Whatever facts a caller gives: once all that it expects is decided, it holds. */
    private static void assertKeptWithFewerFacts(
            TypedPolicy policy, NaiveMerge naive, MergedPolicy merged, TypedPolicy.Promised promised) {
        for (Map<String, Object> facts : policy.situations()) {
            Decision decision = merged.decide(facts);
            Map<String, Object> answers = new TreeMap<>();
            for (Field subject : promised.subjects()) {
                if (decision.get(subject.name()).status() == Outcome.Status.DECIDED) {
                    answers.put(
                            subject.name(),
                            subject.parse(decision.get(subject.name()).value()));
                }
            }
            if (answers.size() == promised.subjects().size() && naive.applies(promised, facts)) {
                assertThat(promised.expect().alternatives(false))
                        .as("%s gives %s", facts, answers)
                        .anyMatch(Knowledge.of(policy, answers)::holds);
            }
        }
    }

    @Test
    void coversFactsToWhichAGroupLetsNoValueBeAdded() {
        CheckResult result = Policies.runFiles("security.yaml", SECURITY, "release.yaml", """
                attributes: {legacy: boolean, tier: [gold, silver]}
                exclusive: [{legacy: true, tier: [gold, silver]}]
                rules: [{id: legacy, when: {cvss: ">= 7", legacy: true}, then: not risky}]
                """);

        assertThat(result.proved()).isEmpty();
        assertThat(Policies.errors(result))
                .singleElement()
                .satisfies(finding ->
                        assertThat(Policies.details(finding)).contains("It is broken when: cvss = 9, legacy"));
    }

    private static final String SECURITY = """
            attributes: {cvss: number, hotfix: boolean, risky: boolean, days: integer}
            rules:
              - {id: risky, when: {cvss: ">= 7"}, then: risky}
              - {id: quick, when: risky, then: {days: 2}}
              - {id: usual, then: {days: 30}}
            guarantees:
              - {id: critical, when: {cvss: ">= 9"}, expect: {days: "<= 7"}, description: <b>Audited</b>.}
            """;

    @Test
    void theSummaryAndTheReportsListThoseThatWereProved() {
        CheckResult result = Policies.run(RunOptions.defaults(), Map.of("security.yaml", SECURITY));
        assertThat(ConsoleReport.text(result)).contains("Proved 1 of 1 guarantee: security/critical.");
        assertThat(JsonTree.of(Policies.report(ReportFormat.JSON, result))
                        .at("/guarantees/0/proved")
                        .asBoolean())
                .isTrue();
        assertThat(Policies.report(ReportFormat.HTML, result))
                .contains("<b>days &lt;= 7</b> when cvss &gt;= 9", "&lt;b&gt;Audited", ">proved<");
        assertThat(Policies.report(ReportFormat.MARKDOWN, result)).contains("```text\nsecurity/critical\n```");
    }

    @Test
    void aBrokenOneShowsTheRulesUpstreamAndNoAcceptHelps() {
        CheckResult result = Policies.run(
                RunOptions.defaults(),
                Map.of(
                        "security.yaml",
                        SECURITY,
                        "release.yaml",
                        "rules: [{id: hotfix, when: {cvss: '>= 7', hotfix: true}, then: not risky, accept: {narrowed: Fine., overlap: Fine.}}]"));
        assertThat(Policies.errors(result)).singleElement().satisfies(finding -> {
            assertThat(finding.ruleIds()).containsExactly("security/usual", "release/hotfix");
            assertThat(FindingText.message(finding))
                    .contains(
                            "security/critical expects days <= 7, but the merged policy gives days = 30",
                            "It is broken when: cvss = 9, hotfix",
                            "security/quick would give `days = 2`, but needs `risky`, and by release/hotfix it is `not risky`.",
                            "are from security and release");
        });
        assertThat(ConsoleReport.text(result)).contains("Proved 0 of 1 guarantee.");
        assertThat(Policies.errors(Policies.run(
                        "attributes: {x: boolean}\nrules: {id: r, then: x, accept: {guarantee-failed: No.}}")))
                .map(Wording::title)
                .containsExactly("`guarantee-failed` cannot be accepted");
    }

    @Test
    void oneFromABundleIsCheckedAgainstEveryonesRules(@TempDir Path folder) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("security.zip"))) {
            Bundles.write(Policies.files("security.yaml", SECURITY), List.of(), out);
        }
        Policies.write(folder, "own/release.yaml", "rules: [{id: slow, when: [risky, hotfix], then: {days: 10}}]");
        CommandLine run = CommandLine.run(folder, "check", "own", "--bundles", "security.zip");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.output())
                .contains(
                        "guarantee-failed: security/critical expects days <= 7, but the merged policy gives days = 10");
    }

    @Test
    void oneOnWhichTheSolverGivesUpIsNotProved() {
        Map<String, String> files = Map.of("a.yaml", HardPolicies.pigeons() + "guarantees: [{id: g, expect: crowded}]");
        CheckResult starved = Policies.run(RunOptions.defaults().withSolverBudget(1), files);
        assertThat(starved.proved()).isEmpty();
        assertThat(Policies.errors(starved))
                .map(Wording::title)
                .containsExactly("the solver gave up on a/g, so it is not proved");
        assertThat(Policies.run(RunOptions.defaults(), files).proved()).hasSize(1);
    }

    @Test
    void anIdIsNotRepeated() {
        assertThat(Policies.errors(
                        Policies.run("attributes: {x: boolean}\nguarantees: [{id: g, expect: x}, {id: G, expect: x}]")))
                .map(Wording::title)
                .singleElement()
                .asString()
                .contains("`a/G` is repeated");
    }

    @Test
    void whereNoRuleDecidesItNamesThoseThatDoNotApply() {
        CheckResult result = Policies.run(
                "attributes: {path: text, who: set}\nrules: {id: r, when: {path: 'src/a/**'}, then: {who: sec}}\nguarantees: {id: g, when: {path: 'src/**'}, expect: {who: sec}}");
        assertThat(Policies.errors(result))
                .singleElement()
                .extracting(Policies::details)
                .isEqualTo(List.of("It is broken when: path = src/x", "The conditions of a/r do not hold there."));
    }

    @Test
    void blamesOnlyTheExceptionIfARuleThatWouldDoGaveWayToIt() {
        CheckResult result = Policies.runFiles(
                "a.yaml", """
                attributes: {outsider: boolean, big: boolean, risky: boolean, approvals: integer}
                rules:
                  - {id: default, then: {approvals: 1}}
                  - {id: safe, then: not risky}
                  - {id: big, when: {big: true, outsider: false}, then: risky}
                  - {id: risky, when: risky, then: {approvals: 2}}
                guarantees: {id: reviewed, expect: {approvals: ">= 1"}}
                """, "b.yaml", "rules: {id: welcome, when: outsider, then: {approvals: 0}}");
        assertThat(ConsoleReport.text(result))
                .contains("a/default gave way to b/welcome.", "Those that stand in the way are from b.")
                .doesNotContain("would give");
    }
}
