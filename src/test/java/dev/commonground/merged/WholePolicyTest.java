package dev.commonground.merged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Verdict;
import dev.commonground.collect.Lists;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.run.RunOptions;
import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import dev.commonground.source.TermData;
import dev.commonground.testing.Policies;
import dev.commonground.text.YamlText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A writer of another language knows nothing of ranks or alternatives. It walks the whole rules, and who beats whom. */
class WholePolicyTest {
    private int outranked;

    @Test
    void theWholeRulesAndTheirWinnersDecideAsTheMergedPolicyDoes() {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            if (result.verdict() == Verdict.CONSISTENT) {
                MergedPolicy original = Policies.load(Policies.json(result));
                MergedPolicy walked = Policies.load(withoutRanks(new WholePolicy(result.merged())));
                for (Map<String, Object> facts : policy.situations()) {
                    assertThat(walked.decide(facts))
                            .as("%s", facts)
                            .hasToString(original.decide(facts).toString());
                }
            }
        });
        assertThat(outranked).isGreaterThan(TypedPolicy.SEEDS / 100);
    }

    @Test
    void namesEachWinnerOnceAndWhole() {
        WholePolicy policy = new WholePolicy(Policies.run("""
wins: first
attributes: {a: boolean, b: boolean, c: boolean, fee: integer}
rules:
  - {id: either, when: {anyOf: [a, b]}, then: {fee: 1}}
  - {id: third, when: c, then: {fee: 2}}
""").merged());
        MergedRule either = policy.rules().get(0);
        assertThat(either.when()).hasToString("[(a or b)]");
        assertThat(policy.outranking(either)).isEmpty();
        assertThat(policy.outranking(policy.rules().get(1))).containsExactly(either);
    }

    /** A merged policy in which each rule lists all the rules that it gives way to, and nothing says {@code wins}. */
    private String withoutRanks(WholePolicy policy) {
        Map<String, Object> attributes = new TreeMap<>();
        for (Declaration declared : policy.declarations()) {
            Map<Object, Object> keys = new LinkedHashMap<>(
                    declared.toData() instanceof Map<?, ?> map ? map : Map.of("values", declared.toData()));
            keys.remove("wins");
            attributes.put(declared.name(), keys);
        }
        List<Object> rules = new ArrayList<>();
        for (MergedRule rule : policy.rules()) {
            List<Object> entries = new ArrayList<>();
            rule.exceptions().forEach(exception -> entries.add(item(exception.when(), "by", exception.to())));
            policy.outranking(rule)
                    .forEach(winner -> entries.add(
                            item(winner.when(), "by", winner.header().id())));
            outranked += entries.size() - rule.exceptions().size();
            rules.add(item(rule, "unless", entries));
        }
        List<Object> dropped = Lists.map(policy.dropped(), each -> item(each.rule(), "reason", "yielded"));
        return YamlText.flow(Map.of(
                "format",
                2,
                "strategy",
                "complete",
                "attributes",
                attributes,
                "exclusive",
                Lists.map(policy.groups(), TermData::of),
                "rules",
                rules,
                "dropped",
                dropped,
                "end",
                Map.of("items", rules.size() + dropped.size())));
    }

    private static Map<String, Object> item(MergedRule rule, String key, Object value) {
        Map<String, Object> item = item(rule.when(), key, value);
        item.put("id", rule.header().id());
        item.put("then", TermData.of(List.of(rule.then())));
        return item;
    }

    private static Map<String, Object> item(List<Term> when, String key, Object value) {
        Map<String, Object> item = new TreeMap<>(Map.of("when", TermData.of(when), key, value));
        if (!TermData.unlessOf(when).isEmpty()) {
            item.put("except", TermData.unlessOf(when));
        }
        return item;
    }
}
