package dev.commonground.model;

import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.Result;
import dev.commonground.run.Options;
import dev.commonground.testing.Policies;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random policy, with what the product and the brute-force model each make of it. */
public record Trial(int seed, ModelPolicy policy, BruteForce model, Result result) {
    private static final List<Trial> ALL = Stream.concat(
                    IntStream.range(0, RandomPolicies.SEEDS).mapToObj(seed -> of(seed, RandomPolicies.small(seed))),
                    IntStream.range(0, RandomPolicies.SEEDS / 60)
                            .mapToObj(seed -> of(-seed, RandomPolicies.large(seed))))
            .toList();

    private static Trial of(int seed, ModelPolicy policy) {
        return new Trial(seed, policy, new BruteForce(policy), Policies.run(Options.defaults(), policy.files()));
    }

    public static List<Trial> all() {
        return ALL;
    }

    public static List<Trial> accepted() {
        return ALL.stream()
                .filter(trial -> trial.model.refusal() == null && trial.result.merged() != null)
                .toList();
    }

    /** The product's merged rules. */
    public List<ModelRule> merged() {
        return ModelRule.all(result.merged().rules());
    }

    /** For each situation, all that the model knows in it. */
    public Map<Set<Atom>, Set<Atom>> outcomes() {
        Map<Set<Atom>, Set<Atom>> outcomes = new LinkedHashMap<>();
        policy.situations().forEach(situation -> outcomes.put(situation, policy.chain(model.merged(), situation)));
        return outcomes;
    }

    public List<Finding> findings(Check check) {
        return Policies.findings(result, check);
    }

    /** For assertions, which word it only on a failure. */
    public Supplier<String> about() {
        return () -> "seed " + seed + "\n" + policy + "\n" + ConsoleReport.text(result);
    }
}
