package dev.commonground.logic.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.collect.IntList;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.testing.Policies;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleIndexTest {
    private static final List<String> FLAGS =
            IntStream.range(0, 20).mapToObj(flag -> "f" + flag).toList();

    /** Boxes of every shape; some ask for a member of a group, and some for a concluded number. */
    private static IndexedRules boxes(Random random) {
        StringBuilder text = new StringBuilder(
                "attributes: {x: integer, y: number, z: integer, fee: [a, b, c], " + String.join(": boolean, ", FLAGS)
                        + ": boolean}\nexclusive: [" + FLAGS + "]\nrules:\n  - {id: z, when: f0, then: {z: 50}}\n");
        for (int rule = 0; rule < 300; rule++) {
            Map<String, String> when = new TreeMap<>();
            for (String axis : List.of("x", "y", "z")) {
                int low = random.nextInt(100);
                when.put(
                        axis,
                        random.nextInt(9) == 0
                                ? "{not: " + low + "}"
                                : low + ".." + (low + random.nextInt(1 << random.nextInt(7))));
            }
            when.remove(List.of("x", "y", "z", "z", "").get(random.nextInt(5)));
            when.put(FLAGS.get(random.nextInt(FLAGS.size())), String.valueOf(random.nextInt(3) > 0));
            text.append("  - {id: r" + rule + ", when: " + when.toString().replace("=", ": ") + ", then: {fee: "
                    + "abc".charAt(random.nextInt(3)) + "}}\n");
        }
        Policy policy = Policies.bound(Policies.files("p.yaml", text.toString()));
        return new IndexedRules(policy.vocabulary(), policy.rules());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsWhatTryingEveryRuleFinds(int seed) {
        IndexedRules rules = boxes(new Random(seed));
        int[] all = rules.byAttribute().all(rules.get(0).then().attributeIndex());
        for (Rule rule : rules.get(all)) {
            int[] opposed = Arrays.stream(all)
                    .filter(other -> !rules.get(other).then().equals(rule.then())
                            && rules.get(other).when().isCompatibleWith(rule.when()))
                    .toArray();
            assertThat(rules.opposing(rule.when(), rule.then()).toSortedArray()).isEqualTo(opposed);
            assertThat(rules.opposingInSomeSituation(rule).toSortedArray())
                    .isEqualTo(Arrays.stream(opposed)
                            .filter(other -> rules.vocabulary()
                                    .clashIn(rule.when().and(rules.get(other).when()))
                                    .isEmpty())
                            .toArray());
            IntList candidates = new IntList();
            rules.collectCandidates(rule.then().attributeIndex(), rule.when(), candidates);
            assertThat(candidates.toSortedArray())
                    .isEqualTo(Arrays.stream(all)
                            .filter(other -> rules.ensuresInputs(
                                    rule.when(), rules.get(other).when()))
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void decidesAsTryingEveryRuleDoes(boolean absentIsFalse) {
        Random random = new Random(1);
        IndexedRules rules = boxes(random);
        Evaluator evaluator = absentIsFalse ? Evaluator.withAbsentAsFalse(rules) : new Evaluator(rules);
        for (int trial = 0; trial < 500; trial++) {
            Map<String, Object> given = Map.of(
                    "x",
                    random.nextInt(100),
                    "y",
                    random.nextInt(100),
                    "z",
                    random.nextInt(100),
                    "f" + (1 + random.nextInt(4)),
                    random.nextBoolean());
            Conjunction facts = new FactBinder(rules, absentIsFalse).of(given);
            assertThat(evaluator
                            .evaluate(new FactBinder(evaluator, absentIsFalse).of(given))
                            .fired())
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, rules.size())
                            .mapToObj(rules::get)
                            .filter(rule -> facts.ensures(rule.when()))
                            .toList());
        }
    }
}
