package dev.commonground.logic.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.search.SatEncoding.Mode;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The oracles mostly meet the shortcuts. This puts the same questions to Sat4j alone, so that both ways stay tested. */
class ShortcutsTest {
    private final Map<String, Integer> answers = new TreeMap<>();

    /** Decisions on a few inputs and on earlier decisions, with overlaps and dead rules. */
    private static String layered(Random random) {
        List<String> names = new ArrayList<>(List.of("a", "b", "c", "d"));
        StringBuilder rules = new StringBuilder("rules:\n");
        for (int decision = 0; decision < 6; decision++) {
            Set<Map<String, String>> conditions = new LinkedHashSet<>(List.of(Map.of()));
            while (conditions.size() < 6) {
                Map<String, String> when = new TreeMap<>();
                random.ints(0, names.size())
                        .distinct()
                        .limit(2)
                        .forEach(at ->
                                when.put(names.get(at), random.nextInt(8) == 0 ? "[v0, v2]" : "v" + random.nextInt(3)));
                conditions.add(when);
            }
            for (Map<String, String> when : conditions) {
                rules.append("  - {id: r" + rules.length() + ", when: "
                        + when.toString().replace("=", ": ") + ", then: {x" + decision + ": v"
                        + (when.isEmpty() ? 0 : 1 + random.nextInt(2)) + "}}\n");
            }
            names.add("x" + decision);
        }
        return "attributes: {" + String.join(": [v0, v1, v2], ", names) + ": [v0, v1, v2]}\n" + rules;
    }

    @Test
    void agreeWithTheSolverOnLayeredDecisions() {
        for (int seed = 0; seed < TypedPolicy.SEEDS / 20; seed++) {
            String text = layered(new Random(seed));
            compare(Policies.run(text), text);
        }
        assertThat(answers).containsKeys("CONSISTENT FOUND", "CONSISTENT NONE", "SITUATIONS FOUND", "SITUATIONS NONE");
    }

    @Test
    void agreeWithTheSolverOnAllTypes() {
        TypedPolicy.forSeeds(
                TypedPolicy.SEEDS / 8, true, policy -> compare(Policies.run(RunOptions.defaults(), policy.files), ""));
        assertThat(answers).containsKeys("ASSIGNMENTS FOUND", "ASSIGNMENTS NONE", "CONSISTENT UNDECIDED");
    }

    private void compare(CheckResult result, String text) {
        IndexedRules rules = result.isMerged() ? new IndexedRules(result.merged()) : null;
        for (int number = 0; rules != null && number < rules.size(); number++) {
            Rule rule = rules.get(number);
            for (int other : rules.byAttribute().all(rule.then().attributeIndex())) {
                for (Mode mode : other > number
                        ? List.<Mode>of()
                        : List.of(Mode.ASSIGNMENTS, Mode.SITUATIONS, Mode.CONSISTENT)) {
                    compare(
                            rules,
                            List.of(rule, rules.get(other)),
                            mode,
                            text + mode + " " + rule.id() + " "
                                    + rules.get(other).id());
                }
            }
        }
    }

    private void compare(IndexedRules rules, List<Rule> firing, Mode mode, String question) {
        Prover prover = new Prover(rules);
        UpstreamAttributes cone = new SituationSearch(rules, 1).coneOf(firing, Conjunction.ALWAYS);
        SearchAnswer answer = new Backtracking(rules, new Lazy<>(() -> new AttributeGraph(rules)), 100_000)
                .find(
                        firing,
                        mode,
                        mode == Mode.CONSISTENT
                                ? (facts, choices) -> cone.clashIn(facts, choices, prover)
                                : Backtracking.Objector.NONE);
        answers.merge(mode + " " + answer.status(), 1, Integer::sum);
        if (!answer.isUndecided()) {
            SatEncoding encoding = new SatEncoding(rules, mode, prover);
            assertThat(answer.status())
                    .as(question)
                    .isEqualTo(encoding.solve(IntList.of(encoding.all(firing, encoding::fires)), 100_000)
                            .status());
        }
        if (answer.isFound() && mode != Mode.ASSIGNMENTS) {
            Evaluation evaluation = new Evaluator(rules).evaluate(answer.situation());
            assertThat(evaluation.fired()).as(question).containsAll(firing);
            assertThat(rules.vocabulary().attributes())
                    .as(question)
                    .noneMatch(attribute -> mode == Mode.CONSISTENT
                            && cone.contains(attribute)
                            && evaluation.sides(attribute).size() > 1);
        }
    }
}
