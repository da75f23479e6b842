package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.check.CheckResult;
import dev.commonground.check.ConflictCheck;
import dev.commonground.check.CycleCheck;
import dev.commonground.check.NarrowedCheck;
import dev.commonground.check.PostulateCheck;
import dev.commonground.check.RedundantCheck;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.Policies;
import dev.commonground.value.Types;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What random policies seldom reach, or what the model does not say: which rules a result names, and in what order. */
class RareCasesTest {
    private static final String VOCABULARY = """
            attributes: {p: boolean, q: boolean, r: boolean, m: boolean, n: boolean, t: boolean, u: boolean,
              x: boolean, y: boolean, v: [a, b, c]}
            exclusive: [[t, u]]
            rules:
            """;

    private static CheckResult run(String strategy, String rules) {
        return Policies.run(RunOptions.defaults().withStrategy(strategy), Policies.files("a.yaml", VOCABULARY + rules));
    }

    private static Finding only(CheckResult result, CheckType check) {
        assertThat(Policies.findings(result, check))
                .as(ConsoleReport.text(result))
                .hasSize(1);
        return Policies.findings(result, check).get(0);
    }

    private static String covered(String yields) {
        return "- {id: all, then: {v: a}, yieldsTo: " + yields + "}\n" + """
                - {id: one, when: p, then: {v: b}}
                - {id: other, when: not p, then: {v: b}}
                - {id: spare, when: q, then: {v: b}}
                """;
    }

    @Test
    void aCoveredRuleThatYieldsToAllIsDropped() {
        CheckResult result = run("complete", covered("[one, other, spare]"));
        assertThat(result.merged().dropped())
                .map(dropped -> dropped.rule().id() + " " + dropped.reason())
                .containsExactly("a/all YIELDED");
        assertThat(result.findings()).map(Finding::check).containsExactly(NarrowedCheck.TYPE);
    }

    @Test
    void aCoveredRuleIsShownWithJustTheExceptionsThatCoverIt() {
        Finding conflict = only(run("complete", covered("[one]")), ConflictCheck.TYPE);
        assertThat(conflict.ruleIds()).containsExactly("a/all", "a/one", "a/other");
        assertThat(conflict.fix().paste()).containsExactly("yieldsTo: [a/one, a/other, a/spare]");
    }

    @Test
    void aRuleThatLosesAStandoffNarrowsNothing() {
        CheckResult result = run("complete", """
                - {id: general, then: {v: a}}
                - {id: loser, when: p, then: {v: b}, yieldsTo: winner}
                - {id: side, when: q, then: {v: a}, yieldsTo: loser}
                - {id: winner, when: p, then: {v: a}}
                """);
        assertThat(result.merged().rules())
                .map(rule -> rule.id() + " " + rule.unless())
                .containsExactly("a/general []");
        assertThat(result.merged().dropped())
                .map(dropped -> dropped.rule().id())
                .containsExactly("a/loser", "a/side", "a/winner");
    }

    @Test
    void givingWayInACircleIsAConflict() {
        CheckResult result = run("complete", """
                - {id: ra, when: p, then: {v: a}, yieldsTo: rb}
                - {id: rb, when: p, then: {v: b}, yieldsTo: rc}
                - {id: rc, when: p, then: {v: c}, yieldsTo: ra}
                """);
        assertThat(only(result, ConflictCheck.TYPE).ruleIds()).containsExactly("a/ra", "a/rb", "a/rc");
    }

    @Test
    void aCoveredEntryIsLeftOutAmongManyAndTheRestGoByRule() {
        List<String> flags = IntStream.range(10, 40).mapToObj(i -> "f" + i).toList();
        StringBuilder text = new StringBuilder("attributes:\n  x: boolean\n  p: boolean\n");
        flags.forEach(flag -> text.append("  " + flag + ": boolean\n"));
        text.append("rules:\n- {id: all, then: x}\n- {id: covered, when: [f39, p], then: not x}\n");
        text.append("- {id: e, when: [not f10, not f11], then: not x}\n");
        flags.forEach(
                flag -> text.append(flag.equals("f10") ? "" : "- {id: @, when: @, then: not x}\n".replace("@", flag)));
        assertThat(Policies.run(text.toString()).merged().rules().get(0).unless())
                .map(Rule.Unless::by)
                .hasSize(flags.size())
                .isSorted()
                .doesNotContain("a/covered");
    }

    @Test
    void aChainNamesTheRuleThatRulesOutAnEntryOnTheWay() {
        CheckResult result = run("complete", """
                - {id: calm, when: p, then: not m}
                - {id: usual, when: p, then: n}
                - {id: unusual, when: [p, m], then: not n}
                - {id: general, when: n, then: x}
                - {id: special, when: [p, q], then: not x}
                """);
        assertThat(Policies.findings(result, NarrowedCheck.TYPE))
                .filteredOn(finding -> finding.rules().get(0).id().equals("a/general"))
                .flatMap(Finding::chain)
                .map(QuotedRule::id)
                .containsExactly("a/calm", "a/usual");
    }

    @Test
    void aCycleIsShownFromItsFirstRule() {
        CheckResult result = run(
                "complete", "- {id: r2, when: m, then: n}\n- {id: r3, when: n, then: x}\n- {id: r1, when: x, then: m}");
        assertThat(only(result, CycleCheck.TYPE).ruleIds()).containsExactly("a/r1", "a/r2", "a/r3");
    }

    @Test
    void aFactThatExcludesAnEntryWakesADefault() {
        MergedPolicy policy = Policies.load(
                Policies.json(run("complete", "- {id: all, then: x}\n- {id: one, when: t, then: not x}")));
        assertThat(policy.decide(Map.of("u", true)).get("x").value()).isEqualTo("true");
    }

    @Test
    void whatOnlyADroppedRuleConcludesIsNoInput() {
        MergedPolicy policy = Policies.load(Policies.json(
                run("complete", "- {id: one, when: p, then: t, yieldsTo: two}\n- {id: two, when: p, then: u}")));
        assertThat(policy.withAbsentAsFalse().decide(Map.of("p", true)).outcomes())
                .map(outcome -> outcome.attribute() + " " + outcome.status())
                .containsExactly("t UNDECIDED", "u DECIDED");
    }

    @Test
    void anEntryRuledOutOnlyByADisputedValueIsNoDecision() {
        MergedPolicy policy = Policies.load(Policies.json(run("complete", """
                - {id: one, when: p, then: {v: a}}
                - {id: two, when: q, then: {v: b}}
                - {id: all, then: x}
                - {id: third, when: {v: c}, then: not x}
                - {id: aside, then: y}
                - {id: unless, when: r, then: not y}
                """)));
        assertThat(policy.decide(Map.of("p", true, "q", true, "r", false)).outcomes())
                .map(outcome -> outcome.attribute() + " " + outcome.status())
                .containsExactly("v CONTRADICTORY", "x CONTRADICTORY", "y DECIDED");
    }

    @Test
    void classicNamesTheChainThatMakesARuleRedundant() {
        CheckResult result = run("classic", """
                - {id: first, when: p, then: m}
                - {id: second, when: m, then: x}
                - {id: aside, when: p, then: n}
                - {id: stuck, when: [n, q], then: x}
                - {id: short, when: p, then: x}
                """);
        assertThat(Policies.findings(result, RedundantCheck.TYPE))
                .filteredOn(finding -> finding.rules().get(0).id().equals("a/short"))
                .flatMap(Finding::ruleIds)
                .containsExactly("a/short", "a/first", "a/second");
    }

    @Test
    void classicProtectsAFinalRuleThatRestatesAnother() {
        CheckResult result = run("classic", """
                - {id: first, when: p, then: x}
                - {id: second, when: p, then: x, final: true}
                - {id: special, when: [p, q], then: not x}
                """);
        assertThat(only(result, ConflictCheck.TYPE).ruleIds()).containsExactly("a/special", "a/second");
    }

    @Test
    void classicNamesTheConditionThatBreaksP6() {
        CheckResult result = run("classic", """
                - {id: all, then: m}
                - {id: special, when: [p, q], then: not m}
                - {id: next, when: m, then: x}
                """);
        assertThat(Wording.title(only(result, PostulateCheck.TYPE)))
                .startsWith("a/next has a condition that it does not need");
        assertThat(Policies.details(only(result, PostulateCheck.TYPE)))
                .contains("The rules of one team reach `x` without `m`.");
    }

    @Test
    void aLongDerivationIsForgottenWhenTheTheoryChanges() {
        int length = 100;
        Vocabulary vocabulary = Vocabulary.of(IntStream.rangeClosed(0, length)
                .mapToObj(i ->
                        Declaration.of("s" + i, Types.LIST, List.of("only"), Place.startOf(SourceFile.named("a.yaml"))))
                .toList());
        List<Clause> links = IntStream.range(0, length)
                .mapToObj(i -> new Clause(new int[] {i}, i + 1))
                .toList();
        HornTheory theory = new HornTheory(vocabulary, HornTheory.headsOf(links), links);
        assertThat(theory.entails(new Clause(new int[] {0}, length - 10))).isTrue();
        Clause whole = new Clause(new int[] {0}, length);
        assertThat(theory.entails(whole)).isTrue();
        theory.remove(links.get(5));
        assertThat(theory.entails(whole)).isFalse();
        theory.add(links.get(5));
        assertThat(theory.entails(whole)).isTrue();
    }

    @Test
    void anExceptionWithTwoConclusionsIsOneSideOfACoveredRule() {
        CheckResult result =
                Policies.run("""
                attributes: {p: boolean, t: boolean, u: boolean, w: boolean}
                exclusive: [[t, u], [t, w]]
                rules:
                  - {id: all, then: t}
                """ + "  - {id: both, when: p, then: [u, w]}\n  - {id: other, when: not p, then: u}");
        assertThat(only(result, ConflictCheck.TYPE).rules())
                .map(QuotedRule::id)
                .containsExactly("a/all", "a/both", "a/other");
    }
}
