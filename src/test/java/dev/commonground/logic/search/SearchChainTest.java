package dev.commonground.logic.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.IntList;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.search.SatEncoding.Mode;
import dev.commonground.merge.MergeResult;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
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

/** Each step of the chain is held to Sat4j, which is asked the same questions in a formula of their own. */
class SearchChainTest {
    private static final int BUDGET = 100_000;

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
            try {
                compare(Policies.bound(Policies.files("a.yaml", text)));
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed + "\n" + text + e, e);
            }
        }
        assertThat(answers)
                .containsKeys(
                        "GreedySearch SITUATIONS FOUND",
                        "GreedySearch CONSISTENT FOUND",
                        "BacktrackingSearch CONSISTENT FOUND",
                        "BacktrackingSearch CONSISTENT NONE",
                        "BacktrackingSearch SITUATIONS FOUND",
                        "BacktrackingSearch SITUATIONS NONE");
    }

    @Test
    void agreeWithTheSolverOnAllTypes() {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            if (result.isMerged()) {
                compare(result.policy());
            }
        });
        assertThat(answers)
                .containsKeys(
                        "GreedySearch ASSIGNMENTS FOUND",
                        "BacktrackingSearch ASSIGNMENTS FOUND",
                        "BacktrackingSearch ASSIGNMENTS NONE",
                        "CoverageSearch FULL FOUND",
                        "CoverageSearch FULL NONE",
                        "FirstValuesSearch FULL FOUND");
    }

    private void compare(Policy policy) {
        MergeResult merge = MergeResult.of(policy, Strategy.COMPLETE, BUDGET);
        if (merge.isRefused()) {
            return;
        }
        IndexedRules rules = merge.rules();
        SearchChain chain = new SearchChain(
                rules, new Dependencies(rules), new GapProof(rules, merge.stages(), merge.exceptions()), BUDGET);
        for (int stage = 0; stage < merge.stages().count(); stage++) {
            for (int number : merge.stages().rulesOf(stage)) {
                if (rules.isLive(number)) {
                    askAbout(number, rules, chain);
                }
            }
        }
    }

    /** Goes from upstream to downstream, and tells the steps what the product would, so that what they have learnt is tested too. */
    private void askAbout(int number, IndexedRules rules, SearchChain chain) {
        Rule rule = rules.get(number);
        Attribute attribute = rule.then().attribute();
        for (int other : rules.byAttribute().all(attribute.index())) {
            if (other <= number && rules.isLive(other)) {
                for (Mode mode : List.of(Mode.ASSIGNMENTS, Mode.SITUATIONS, Mode.CONSISTENT)) {
                    compare(
                            new Question.Firing(mode, List.of(rule, rules.get(other)), Conjunction.ALWAYS),
                            rules,
                            chain);
                }
            }
        }
        SearchAnswer fires =
                compare(new Question.Firing(Mode.SITUATIONS, List.of(rule), Conjunction.ALWAYS), rules, chain);
        if (fires.isFound()) {
            chain.greedy.remember(rule.then(), fires.witness());
        } else {
            chain.backtracking.noteNeverFires(rule);
        }
        SearchAnswer open = compare(new Question.Unanswered(attribute, List.of()), rules, chain);
        if (open.isFound()) {
            compare(new Question.Unanswered(attribute, List.of(open.situation())), rules, chain);
        } else {
            chain.coverage.noteAlwaysValued(attribute);
        }
    }

    private SearchAnswer compare(Question question, IndexedRules rules, SearchChain chain) {
        SearchAnswer expected = new SolverSearch(rules, BUDGET).find(question);
        assertThat(expected.isUndecided()).isFalse();
        List<Search> steps = new ArrayList<>(chain.stepsBeforeTheSolver());
        steps.add(chain.solver);
        for (Search step : steps) {
            SearchAnswer answer = step.find(question);
            String name = step.getClass().getSimpleName() + " " + question.mode();
            answers.merge(name + " " + answer.status(), 1, Integer::sum);
            if (!answer.isUndecided()) {
                assertThat(answer.status()).as(name).isEqualTo(expected.status());
            }
            if (answer.isFound()) {
                assertThat(statusWith(answer.situation(), question, rules))
                        .as(name + " in " + answer.situation())
                        .isEqualTo(SearchAnswer.Status.FOUND);
            }
            if (answer.isFound() && question instanceof Question.Firing asked && asked.mode() != Mode.ASSIGNMENTS) {
                assertThat(new Evaluator(rules)
                                .evaluate(answer.situation().withWholeSets())
                                .fired())
                        .as(name)
                        .containsAll(asked.rules());
            }
        }
        return expected;
    }

    /** What the solver says if the question must be answered with these values. */
    private static SearchAnswer.Status statusWith(Conjunction values, Question question, IndexedRules rules) {
        SatEncoding encoding = new SatEncoding(rules, question.mode(), new Prover(rules));
        IntList goals = question.goals(encoding);
        goals.add(encoding.holds(values));
        return encoding.solve(goals, BUDGET).status();
    }
}
