package dev.commonground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.check.CheckResult;
import dev.commonground.check.NeverAppliesCheck;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Wording;
import dev.commonground.report.FindingText;
import dev.commonground.report.ReportFormat;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the types, alternatives and {@code wins} mean, by example. */
class LanguageTest {
    private static final String VOCABULARY = """
            attributes:
              n: {type: integer}
              x: {type: number}
              day: {type: date}
              path: {type: text}
              labels: {type: set, values: [docs, chore, urgent]}
              tags: {type: set}
              p: boolean
              q: boolean
              out: [a, b, c]
              approvals: {type: integer, wins: highest}
              risk: {values: [low, medium, high], wins: lowest}
            """;

    private static CheckResult run(String... files) {
        Map<String, String> texts = new TreeMap<>(Map.of("v.yaml", VOCABULARY));
        for (int i = 0; i < files.length; i++) {
            texts.put("t" + i + ".yaml", files[i].contains("rules:") ? files[i] : "rules:\n" + files[i]);
        }
        return Policies.run(RunOptions.defaults().withSeverity("unanswered", "off"), texts);
    }

    private static Outcome decide(CheckResult result, String attribute, Object... facts) {
        Map<String, Object> given = new HashMap<>();
        for (int i = 0; i < facts.length; i += 2) {
            given.put((String) facts[i], facts[i + 1]);
        }
        return Policies.load(Policies.json(result)).decide(given).get(attribute);
    }

    private static Stream<String> outs(CheckResult result, String input, Object... values) {
        return Stream.of(values)
                .map(value -> decide(result, "out", input, value))
                .map(outcome -> outcome.status() == Outcome.Status.DECIDED ? outcome.value() : "-");
    }

    private static Stream<String> findings(CheckResult result) {
        return result.findings().stream().map(finding -> finding.check().id() + " " + finding.ruleIds());
    }

    @Test
    void aDefaultDecidesAtTheOnePointThatItsExceptionsLeave() {
        CheckResult result = run("""
                - {id: default, then: {out: a}}
                - {id: below, when: {x: "< 30"}, then: {out: b}}
                - {id: above, when: {x: "> 30"}, then: {out: c}}
                """);
        assertThat(outs(result, "x", 29.999, 30, "30.0", 30.001)).containsExactly("b", "a", "a", "c");
        assertThat(result.totals().warnings()).isZero();
    }

    @Test
    void noIntegerLiesBetweenTwoNeighboursButNumbersDo() {
        String rules = """
                - {id: low, when: {n: "<= 10"}, then: {out: a}}
                - {id: high, when: {n: ">= 11"}, then: {out: b}}
                - {id: between, when: {n: (10..11)}, then: {out: c}}
                """;
        assertThat(run(rules).findings())
                .map(Wording::headline)
                .containsExactly("t0.yaml:4:27: invalid: no value of `n` meets `(10..11)`");
        assertThat(run(rules.replace("{n:", "{x:")).findings()).isEmpty();
        assertThat(outs(run(rules.replace("{n:", "{x:")), "x", 10, 10.5, 11)).containsExactly("a", "c", "b");
    }

    @Test
    void numbersAreTheDecimalsThatTheyPrintAs() {
        assertThat(outs(
                        run("- {id: r, when: {x: '>= 0.40'}, then: {out: a}}"),
                        "x",
                        "0.4",
                        0.4f,
                        0.4d,
                        new BigDecimal("4E-1"),
                        "0.39999999999999999999",
                        Double.MIN_VALUE,
                        Double.MAX_VALUE,
                        BigInteger.TEN,
                        (byte) 1))
                .containsExactly("a", "a", "a", "a", "-", "-", "a", "a", "a");
        assertThat(outs(
                        run("- {id: r, when: {n: '<= 9007199254740992'}, then: {out: a}}"),
                        "n",
                        9007199254740992L,
                        9007199254740993L))
                .containsExactly("a", "-");
    }

    @Test
    void noDayLiesBetweenTwoDays() {
        String rules = """
                - {id: winter, when: {day: "[2026-01-01..2026-02-28]"}, then: {out: a}}
                - {id: spring, when: {day: ">= 2026-03-01"}, then: {out: b}}
                """;
        assertThat(run(rules).findings()).isEmpty();
        assertThat(outs(run(rules), "day", LocalDate.of(2026, 2, 28), "2026-03-01"))
                .containsExactly("a", "b");
        assertThat(run(rules + "- {id: rest, when: {day: '>= 2026-01-01'}, then: {out: c}}")
                        .findings())
                .map(Wording::title)
                .containsExactly("the exceptions to t0/rest leave nothing of it");
    }

    @Test
    void rangesThatMeetOverlapUnlessTheFileOrdersThem() {
        String rules = """
                rules:
                - {id: over, when: {n: "> 20"}, then: {out: a}}
                - {id: under, when: {n: "< 22"}, then: {out: b}}
                """;
        assertThat(JsonTree.of(Policies.report(ReportFormat.JSON, run(rules)))
                        .at("/findings")
                        .findValues("situation"))
                .map(Object::toString)
                .containsExactly("{\"n\":21}");
        assertThat(findings(run(rules))).containsExactly("overlap [t0/over, t0/under]");
        assertThat(run("wins: first\n" + rules).findings()).isEmpty();
        assertThat(outs(run("wins: first\n" + rules), "n", 20, 21, 22)).containsExactly("b", "a", "a");
        assertThat(outs(run("wins: last\n" + rules), "n", 20, 21, 22)).containsExactly("b", "b", "a");
    }

    @Test
    void aNarrowerPatternIsAnException() {
        CheckResult result = run("""
                - {id: one, when: {path: release/*}, then: {out: a}}
                - {id: deep, when: {path: release/**}, then: {out: b}}
                """);
        assertThat(findings(result)).containsExactly("narrowed [t0/deep, t0/one]");
        assertThat(outs(result, "path", "release/1", "release/1/fix", "Release/1"))
                .containsExactly("a", "b", "-");
    }

    @Test
    void theHighestWinsAcrossTeams() {
        CheckResult result =
                run("- {id: one, when: p, then: {approvals: 1}}", "- {id: two, when: q, then: {approvals: 2}}");
        assertThat(result.findings()).isEmpty();
        assertThat(decide(result, "approvals", "p", true, "q", true).value(BigDecimal.class))
                .isEqualTo("2");
        assertThat(decide(result, "approvals", "p", true, "q", false).value()).isEqualTo("1");
        assertThat(decide(result, "approvals", "p", true).missingFacts()).containsExactly("q");
    }

    @Test
    void aFinalRuleGivesWayToItsOwnFileButNotToItsAttribute() {
        assertThat(run("wins: first\nrules: [{id: a, when: p, then: {out: a}}, {id: b, then: {out: b}, final: true}]")
                        .findings())
                .isEmpty();
        String fixed = "- {id: b, when: q, then: {risk: high}, final: true}";
        assertThat(run("- {id: a, when: p, then: {risk: low}}", fixed).findings())
                .map(Wording::title)
                .containsExactly("t0/a would win over the final rule t1/b");
        assertThat(findings(run("- {id: a, when: p, then: {risk: low}, yieldsTo: t1/b}", fixed)))
                .containsExactly("narrowed [t0/a, t1/b]");
    }

    @Test
    void anOutrankedRuleIsReportedAndNarrowsNothing() {
        CheckResult result = run(
                """
                wins: first
                rules:
                - {id: wide, when: p, then: {out: a}}
                - {id: late, when: [p, q], then: {out: b}}
                """,
                "- {id: other, when: q, then: {out: a}, accept: {redundant: Kept.}}\n- {id: default, then: {out: a}, accept: {redundant: Kept.}}");
        assertThat(Policies.findings(result, NeverAppliesCheck.TYPE))
                .map(Wording::title)
                .containsExactly("t0/late never wins: it always gives way to t0/wide");
        assertThat(decide(result, "out").value()).isEqualTo("a");
    }

    @Test
    void underNoneEvenAnExceptionOverlaps() {
        assertThat(findings(run("wins: none\nrules: [{id: a, then: {out: a}}, {id: b, when: p, then: {out: b}}]")))
                .containsExactly("overlap [t0/a, t0/b]");
    }

    @Test
    void aRuleWithAlternativesIsJudgedAndWrittenWhole() {
        CheckResult result = run("""
                - {id: any, when: {labels: {hasAny: [docs, chore]}}, then: {out: a}}
                - {id: docs, when: {labels: {has: docs}}, then: {out: b}}
                """);
        assertThat(findings(result)).containsExactly("narrowed [t0/any, t0/docs]");
        assertThat(outs(result, "labels", Set.of("docs"), Set.of("chore"), List.of("docs", "chore"), Set.of()))
                .containsExactly("b", "a", "b", "-");
        assertThat(Policies.yaml(result))
                .containsOnlyOnce("id: t0/any")
                .contains("when: {labels: {hasAny: [docs, chore]}}");
        assertThat(run("- {id: a, when: {anyOf: [p, q]}, then: {out: a}}\n- {id: b, when: p, then: {out: a}}")
                        .findings())
                .map(Wording::title)
                .containsExactly("t0/b already follows from t0/a");
    }

    @Test
    void unlessIsMetOnceAConditionIsKnownToBeFalse() {
        CheckResult result = run("- {id: r, when: p, unless: {q: true, n: 0..9}, then: {out: a}}");
        assertThat(decide(result, "out", "p", true).missingFacts()).containsExactly("n", "q");
        assertThat(decide(result, "out", "p", true, "n", 10).rules()).containsExactly("t0/r");
        assertThat(decide(result, "out", "p", true, "n", 9, "q", true).status()).isEqualTo(Outcome.Status.UNDECIDED);
    }

    @Test
    void aMemberIsAbsentOnceEveryRuleThatAddsItIsRuledOut() {
        CheckResult result = run("""
                - {id: add, when: p, then: {tags: [web, "a*"]}}
                - {id: not-web, when: [p, q], then: {tags: {hasNone: web}}}
                - {id: none, when: {tags: {only: []}}, then: {out: a}}
                """);
        assertThat(decide(result, "tags").missingFacts()).containsExactly("p", "q");
        assertThat(decide(result, "tags", "p", true, "q", false).value(Object.class))
                .isEqualTo(Set.of("a*", "web"));
        assertThat(decide(result, "tags", "p", true, "q", true)).hasToString("tags = [a*] (t0/add and t0/not-web)");
        assertThat(decide(result, "tags", "p", false)).hasToString("tags = [] (no rule adds to it)");
        assertThat(decide(result, "out", "p", false).value()).isEqualTo("a");
        assertThat(decide(result, "tags", "p", false, "tags", List.of("new", "web")))
                .hasToString("tags = [new, web] (given)");
    }

    @Test
    void theApiGivesTypedValues() {
        CheckResult result =
                run("- {id: r, then: {x: 1.50e2, day: 2026-03-01, path: 'a/*', p: true, labels: [urgent, docs]}}");
        assertThat(Stream.of("x", "day", "path", "p", "labels")
                        .map(name -> decide(result, name).value(Object.class)))
                .containsExactly(
                        new BigDecimal("150"), LocalDate.of(2026, 3, 1), "a/*", true, Set.of("docs", "urgent"));
        assertThat(decide(result, "labels").value()).isEqualTo("[docs, urgent]");
        assertThat(decide(result, "n", "n", 7.0).value()).isEqualTo("7");
        assertThatThrownBy(() -> decide(result, "x").value(String.class))
                .isInstanceOf(PolicyException.class)
                .hasMessage("the value of `x` is a BigDecimal, not a String");
        assertThatThrownBy(() -> decide(result, "x", "n", Double.NaN))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("the fact `n`: `NaN` is not an integer");
    }

    @Test
    void aDeclaredValueOrAttributeKeepsItsName() {
        CheckResult result = Policies.run("""
                attributes: {age: {values: ["<25", "25..64", old], ordered: true}, anyOf: [p, q], out: boolean}
                rules: [{id: r, when: {age: ["<25", "> 25..64"], anyOf: [p]}, then: out}]
                """);
        assertThat(Stream.of("<25", "25..64", "old")
                        .map(age ->
                                decide(result, "out", "age", age, "anyOf", "p").status() == Outcome.Status.DECIDED))
                .containsExactly(true, false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {kind: TEXT}        | format: 1 | 1
            {kind: [text, b]}   | format: 2 | 0
            {kind: {not: text}} | format: 2 | 0
            {}                  | format: 2 | 0
            """)
    void aTypesNameIsAValueOnlyIfTheAttributeIsUsedWithNothingElse(String when, String format, int notes) {
        CheckResult result =
                Policies.run("attributes: {kind: text, out: boolean}\nrules: [{id: r, when: " + when + ", then: out}]");
        assertThat(Policies.yaml(result)).startsWith(format);
        assertThat(Policies.findings(result, InputChecks.AMBIGUOUS)).hasSize(notes);
    }

    @Test
    void examplesTakeEveryTypeAndAlternatives() {
        CheckResult result = run("""
                rules: [{id: r, when: {x: "> 7"}, then: {approvals: 2, labels: [urgent]}}]
                examples:
                - {given: {x: 7.5, tags: []}, expect: {approvals: ">= 2", labels: {only: [urgent]}, anyOf: [{out: a}, {approvals: 2}]}}
                - {given: {x: 7.25, tags: [b, a]}, expect: {labels: [docs, chore]}}
                """);
        assertThat(result.findings())
                .map(FindingText::message)
                .singleElement()
                .asString()
                .contains(
                        "expects labels has any of [docs, chore], but the merged policy gives labels = [urgent]",
                        "Given: tags = [a, b], x = 7.25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wins: none\nrules: {id: r, then: p}", "rules: {id: r, then: {approvals: 1}}"})
    void classicRefusesWins(String file) {
        assertThat(Policies.run(
                                RunOptions.defaults().withStrategy("classic"),
                                Map.of("v.yaml", VOCABULARY, "a.yaml", file))
                        .findings())
                .map(Wording::title)
                .containsExactly("the strategy `classic` does not support `wins`");
    }

    @Test
    void aRuleCannotWaitForTheAbsenceOfWhatItAdds() {
        assertThat(run("- {id: fallback, when: {labels: {only: []}}, then: {labels: chore}}")
                        .findings())
                .map(FindingText::message)
                .singleElement()
                .asString()
                .contains(
                        "t0/fallback depends on its own conclusion",
                        "labels has no chore -> labels has chore -> labels has no chore");
        assertThat(
                        findings(
                                run(
                                        "- {id: a, when: {labels: docs}, then: {labels: chore}}\n- {id: b, when: {labels: chore}, then: {labels: docs}}")))
                .containsExactly("cycle [t0/a, t0/b]");
        CheckResult result = run(
                "- {id: docs, when: p, then: {labels: docs}}\n- {id: fallback, when: {labels: {hasNone: docs}}, then: {labels: chore}}");
        assertThat(result.findings()).isEmpty();
        assertThat(Stream.of(true, false)
                        .map(p -> decide(result, "labels", "p", p).value()))
                .containsExactly("[docs]", "[chore]");
    }

    @Test
    void anUnlessInADescriptionIsOnlyANote() {
        assertThat(run("- id: r\n  then: p\n  description: |\n    Always,\n    unless: q\n")
                        .findings())
                .map(finding -> finding.severity() + " " + finding.check())
                .containsExactly("NOTE ambiguous");
    }

    @Test
    void aRuleThatYieldsEntirelyOutranksNothing() {
        CheckResult result = run(
                "wins: first\nrules: [{id: gone, when: p, then: {out: a}, yieldsTo: t1/*}, {id: next, when: [p, q], then: {out: b}}]",
                "- {id: low, when: {p: true, n: '< 0'}, then: {out: b}}\n- {id: high, when: {p: true, n: '>= 0'}, then: {out: b}}");
        assertThat(findings(result)).containsExactly("no-effect []", "narrowed [t0/gone, t1/high, t1/low]");
        assertThat(decide(result, "out", "p", true, "q", true).rules()).containsExactly("t0/next");
    }

    @Test
    void aDroppedFinalRuleIsProtectedFromAnEcho() {
        CheckResult result = run("""
            wins: first
            exclusive: [{n: "> 1", out: a}]
            rules:
            - {id: first, when: {n: 4, p: true}, then: {out: a}}
            - {id: fixed, when: {n: 4}, then: {out: c}, final: true}
            - {id: third, when: p, then: {out: b}, yieldsTo: fixed}
            - {id: last, then: {out: c}}
            """);
        assertThat(findings(result)).contains("redundant [t0/fixed, t0/last]", "overlap [t0/first]");
        assertThat(Policies.errors(result))
                .isNotEmpty()
                .allMatch(finding -> finding.ruleIds().contains("t0/fixed"));
    }
}
