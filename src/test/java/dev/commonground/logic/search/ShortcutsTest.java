package dev.commonground.logic.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.logic.eval.Evaluator;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The solver gives the same answers as these shortcuts, so only here would it show if one stopped working. */
class ShortcutsTest {
    private static final String NESTED = """
            attributes: {p: boolean, q: boolean, env: [dev, test, prod], risk: [low, high], review: [one, two], slow: boolean}
            rules:
            - {id: a-low, then: {risk: low}}
            - {id: b-high, when: {env: [test, prod]}, then: {risk: high}}
            - {id: c-low-again, when: {env: prod, p: true}, then: {risk: low}}
            - {id: d-one, then: {review: one}}
            - {id: e-two, when: {risk: high, q: true}, then: {review: two}}
            - {id: f-quick, then: not slow}
            - {id: g-slow, when: {review: two}, then: slow}
            """;

    private final MergeResult merge =
            MergeResult.of(Policies.bound(Policies.files("a.yaml", NESTED)), Strategy.COMPLETE, 1);
    private final IndexedRules rules = merge.rules();

    @Test
    void inductionShowsThatNestedExceptionsLeaveNoGap() {
        GapProof proof = new GapProof(rules, merge.stages(), merge.exceptions());
        assertThat(IntStream.range(0, rules.size())).hasSize(7).allMatch(proof::covers);
    }

    @Test
    void eachDecisionIsAStageBelowThoseThatItFeeds() {
        assertThat(IntStream.range(0, merge.stages().count()).mapToObj(merge.stages()::rulesOf))
                .containsExactly(new int[] {0, 1, 2}, new int[] {3, 4}, new int[] {5, 6});
    }

    @Test
    void theGreedySearchFindsFactsOnWhichEachRuleFires() {
        Witnesses witnesses = new Witnesses(rules.vocabulary());
        GreedySearch search = new GreedySearch(rules, witnesses);
        Evaluator evaluator = new Evaluator(rules);
        for (Rule rule : rules.live()) {
            assertThat(search.findsAssignment(rule)).as(rule.id()).isTrue();
            Witnesses.Witness witness = search.findSituation(List.of(rule));
            assertThat(witness).as(rule.id()).isNotNull();
            assertThat(evaluator.evaluate(witnesses.situation(witness)).fired()).contains(rule);
            witnesses.add(rule.then(), witness);
        }
    }
}
