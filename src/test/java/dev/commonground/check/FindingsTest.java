package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Severities, {@code accept}, grouping, caps, and examples. */
class FindingsTest {
    private static final String VOCABULARY =
            "attributes: {p: boolean, q: boolean, x: boolean, y: boolean, z: boolean}\nrules:\n";
    private static final String OVERLAP = "- {id: one, when: p, then: x}\n- {id: two, when: q, then: not x%s}\n";

    private static CheckResult run(String rules, String... severities) {
        return Policies.run(
                RunOptions.defaults().withSeverity("unanswered", "off").withSeverities(List.of(severities)),
                Policies.files("a.yaml", VOCABULARY + rules));
    }

    private static List<String> titles(CheckResult result) {
        return result.findings().stream()
                .map(finding -> finding.severity() + " " + Wording.title(finding))
                .toList();
    }

    @Test
    void silencingAnOverlapNeverChangesTheVerdict() {
        for (CheckResult result : List.of(
                run(OVERLAP.formatted(", accept: {overlap: Known.}")), run(OVERLAP.formatted(""), "overlap=off"))) {
            assertThat(result.findings()).isEmpty();
            assertThat(ConsoleReport.text(result)).contains("Verdict: overlaps").doesNotContain("no situation leads");
        }
    }

    @Test
    void nothingSoftensAnOverlapWithAFinalRule() {
        assertThat(titles(run(OVERLAP.formatted(", final: true, accept: {overlap: Known.}"), "overlap=off")))
                .containsExactly(
                        "ERROR a/one can contradict the final rule a/two",
                        "WARNING a/two accepts `overlap`, but has no such finding to silence");
    }

    @Test
    void anEchoIsNotReportedUnlessItHitsAFinalRule() {
        String rules =
                OVERLAP.formatted("") + "- {id: three, when: x, then: y}\n- {id: four, when: not x, then: not y%s}";
        assertThat(titles(run(rules.formatted("")))).containsExactly("WARNING a/one can contradict a/two");
        assertThat(titles(run(rules.formatted(", final: true"))))
                .containsExactly(
                        "ERROR a/three can contradict the final rule a/four", "WARNING a/one can contradict a/two");
    }

    @Test
    void theOverlapsOfOneRuleAreOneFinding() {
        String flags = IntStream.range(0, 21)
                .mapToObj(i ->
                        "---\nattributes: {f#: boolean}\nrules: {id: r#, when: f#, then: x}\n".replace("#", "" + i))
                .collect(Collectors.joining());
        CheckResult result = run("- {id: wide, when: p, then: not x}\n" + flags);
        assertThat(titles(result)).containsExactly("WARNING a/wide can contradict more than 20 rules");
        assertThat(result.findings().get(0).rules()).hasSize(21);
    }

    @Test
    void rulesThatWaitForADeadRuleAreListedWithIt() {
        CheckResult result =
                run("- {id: a, when: p, then: x}\n- {id: b, when: not x, then: y}\n- {id: c, when: y, then: z}");
        assertThat(result.findings()).map(Finding::ruleIds).containsExactly(List.of("a/b", "a/c"));
        assertThat(ConsoleReport.text(result))
                .contains("It needs `not x`, which no rule ever concludes", "So a/c can never apply either.");
    }

    @Test
    void aCapHidesNoError() {
        String twins = IntStream.range(0, 1_003)
                .mapToObj(i -> "- {id: r" + i + ", then: x}\n")
                .collect(Collectors.joining());
        assertThat(run(twins).findings()).hasSize(1_000);
        assertThat(run(twins).totals().warnings()).isEqualTo(1_002);
        assertThat(run(twins, "redundant=error").findings()).hasSize(1_002);
        assertThat(run(twins, "redundant=error").unlisted()).isEmpty();
    }

    @Test
    void narrowedAsAnErrorAsksForConsent() {
        String rules = "- {id: special, when: p, then: not x}\n- {id: general, then: x%s}";
        assertThat(ConsoleReport.text(run(rules.formatted(""), "narrowed=error")))
                .contains("[ERROR]", "accept: {narrowed: <your reason>}");
        assertThat(run(rules.formatted(", accept: {narrowed: Agreed.}"), "narrowed=error")
                        .passed())
                .isTrue();
    }

    @Test
    void aYieldNeverReversesAnException() {
        assertThat(titles(run("- {id: general, then: x}\n- {id: special, when: p, then: not x, yieldsTo: general}")))
                .containsExactly(
                        "WARNING a/special wins over a/general despite its `yieldsTo`",
                        "NOTE a/general gives way to a/special");
    }

    @Test
    void aFailedExampleNamesTheRuleThatDecidedOtherwise() {
        String rules =
                "- {id: general, then: x}\n- {id: special, when: y, then: not x}\n- {id: link, when: p, then: y}\nexamples: {given: p, expect: %s}";
        assertThat(run(rules.formatted("not x")).passed()).isTrue();
        assertThat(ConsoleReport.text(run(rules.formatted("x"))))
                .containsSubsequence(
                        "a.yaml:6:11: example-failed: a expects x, but the merged policy gives not x",
                        "a/special",
                        "By way of",
                        "a/link",
                        "a/general gave way to a/special");
    }

    @Test
    void aFailedExampleNamesTheMissingFacts() {
        assertThat(ConsoleReport.text(run("- {id: r, when: [p, q], then: x}\nexamples: {given: p, expect: x}")))
                .contains("nothing decides `x`", "what the rules wait for: q.");
    }

    @Test
    void anExampleDoesNotPassByWayOfAContradiction() {
        assertThat(titles(run(OVERLAP.formatted("")
                        + "- {id: three, when: x, then: y}\nexamples: {given: [p, q], expect: y}")))
                .contains("ERROR a expects y, but the rules contradict each other");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
[{id: a, when: p, then: x}, {id: b, when: p, then: not x}]                                          | yieldsTo: [a/b]
[{id: a, when: p, then: x, final: true}, {id: b, when: p, then: not x}]                             | yieldsTo: [a/a]
[{id: a, when: p, then: x, yieldsTo: b}, {id: b, when: p, then: not x, yieldsTo: a}]                | each gives way to another
[{id: a, then: x}, {id: b, when: p, then: not x}, {id: c, when: not p, then: not x}]                | yieldsTo: [a/b, a/c]
[{id: a, when: y, then: x, final: true}, {id: b, when: [p, q], then: not x}, {id: c, when: p, then: y}] | By way of:
""")
    void aConflictSaysItsKindAndTheWayOut(String rules, String text) {
        assertThat(run("  " + rules).findings())
                .map(FindingText::whole)
                .singleElement()
                .asString()
                .contains("conflict", text);
    }
}
