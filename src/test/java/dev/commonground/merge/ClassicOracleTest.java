package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.check.OverlapCheck;
import dev.commonground.check.PostulateCheck;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.model.Paper;
import dev.commonground.model.Paper.Horn;
import dev.commonground.model.RandomPolicies;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ClassicOracleTest {
    private static final RunOptions CLASSIC = RunOptions.defaults().withStrategy("classic");

    @Test
    void agreesWithThePaperOnRandomPolicies() {
        int changed = 0;
        for (int seed = 0; seed < 3 * RandomPolicies.SEEDS; seed++) {
            ModelPolicy policy = RandomPolicies.forClassic(seed);
            String about = "seed " + seed + "\n" + policy;
            Paper paper = new Paper(policy);
            CheckResult result = Policies.run(CLASSIC, policy.files());
            Set<CheckType> refusals = Policies.errors(result).stream()
                    .map(Finding::check)
                    .filter(check -> check != OverlapCheck.TYPE)
                    .collect(Collectors.toSet());
            assertThat(refusals).as(about).isEqualTo(paper.refusals());
            if (refusals.isEmpty()) {
                List<ModelRule> merged = ModelRule.all(result.merged().rules());
                assertThat(merged.stream().flatMap(rule -> Horn.expand(rule).stream()))
                        .as(about)
                        .containsExactlyInAnyOrderElementsOf(paper.result());
                Set<String> failed = Policies.findings(result, PostulateCheck.TYPE).stream()
                        .map(finding -> Policies.details(finding).get(0).replaceAll(".*(P\\d).*", "$1"))
                        .collect(Collectors.toSet());
                assertThat(failed).as(about).isEqualTo(paper.failedPostulates(paper.result()));
                boolean overlaps = policy.situations().stream()
                        .anyMatch(situation -> policy.isContradictory(policy.chain(merged, situation)));
                assertThat(result.verdict()).as(about).isEqualTo(overlaps ? Verdict.OVERLAPS : Verdict.CONSISTENT);
                changed += paper.changedSomething() ? 1 : 0;
            }
        }
        assertThat(changed).as("policies in which a rule was weakened").isGreaterThan(RandomPolicies.SEEDS / 5);
    }

    @Test
    void creditsEqualClausesToEveryOwner() {
        CheckResult result = Policies.run(
                CLASSIC,
                Policies.files(
                        "a.yaml",
                                "attributes: {env: [dev, prod], x: boolean}\nrules: {id: r, when: {env: [dev, prod]}, then: x}",
                        "b.yaml", "rules: {id: r, when: {env: prod}, then: x}"));
        assertThat(result.merged().rules())
                .map(rule -> rule.id() + " " + rule.when() + " " + rule.sharedWith())
                .containsExactly("a/r env = dev []", "a/r env = prod [b/r]");
        assertThat(result.merged().dropped())
                .map(dropped -> dropped.rule().id() + " " + dropped.by())
                .containsExactly("b/r [a/r]");
        assertThat(result.passed()).isTrue();
    }

    @Test
    void refusesYieldsAndSaysThatCompleteWouldMerge() {
        CheckResult result = Policies.run(CLASSIC, Policies.files("a.yaml", """
                attributes: {p: boolean, q: boolean, x: boolean}
                rules:
                  - {id: one, when: p, then: x}
                  - {id: two, when: q, then: not x, yieldsTo: one}
                """));
        assertThat(Policies.errors(result))
                .singleElement()
                .extracting(FindingText::whole)
                .asString()
                .contains("a.yaml:4:47: invalid", "`complete` would merge");
    }

    @Test
    void doesNotSendUsersToCompleteWhenThatRefusesToo() {
        CheckResult result = Policies.run(
                CLASSIC,
                Policies.files("a.yaml", "attributes: {x: boolean}\nrules: [{id: a, then: x}, {id: b, then: not x}]"));
        assertThat(Policies.errors(result))
                .singleElement()
                .extracting(FindingText::whole)
                .asString()
                .contains("neither is more specific")
                .doesNotContain("would merge", "yieldsTo");
    }
}
