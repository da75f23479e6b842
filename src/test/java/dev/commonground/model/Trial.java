package dev.commonground.model;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.policy.MergedRules;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.source.QuotedRule;
import dev.commonground.testing.Policies;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random policy, with what the product and the brute-force model each make of it. */
public record Trial(int seed, ModelPolicy policy, BruteForce model, CheckResult result) {
    private record Modelled(int seed, ModelPolicy policy, BruteForce model) {}

    private static final List<Modelled> MODELLED = Stream.concat(
                    IntStream.range(0, RandomPolicies.SEEDS).mapToObj(seed -> model(seed, RandomPolicies.small(seed))),
                    IntStream.range(0, RandomPolicies.SEEDS / 60)
                            .mapToObj(seed -> model(-seed, RandomPolicies.large(seed))))
            .toList();

    private static Modelled model(int seed, ModelPolicy policy) {
        return new Modelled(seed, policy, new BruteForce(policy));
    }

    public static List<Trial> all() {
        return tried(MODELLED);
    }

    public static List<Trial> accepted() {
        return tried(MODELLED.stream()
                .filter(modelled -> modelled.model.refusal() == null)
                .toList());
    }

    /** The product runs anew for each test, or mutation testing would be shown the results of the unmutated code. */
    private static List<Trial> tried(List<Modelled> cases) {
        return new AbstractList<>() {
            @Override
            public Trial get(int position) {
                Modelled modelled = cases.get(position);
                CheckResult result = Policies.run(RunOptions.defaults(), modelled.policy.files());
                return new Trial(modelled.seed, modelled.policy, modelled.model, result);
            }

            @Override
            public int size() {
                return cases.size();
            }
        };
    }

    /** The product's merged rules. */
    public List<ModelRule> merged() {
        return ModelRule.all(result.merged().rules());
    }

    /** A rule that a finding quotes, as the product has merged or dropped it. */
    public ModelRule merged(QuotedRule quoted) {
        return Stream.concat(
                        result.merged().rules().stream(),
                        result.merged().dropped().stream().map(MergedRules.Dropped::rule))
                .filter(rule -> rule.quoted().equals(quoted))
                .map(ModelRule::of)
                .findFirst()
                .orElseThrow();
    }

    /** For each situation, all that the model knows in it. */
    public Map<Set<Atom>, Set<Atom>> outcomes() {
        Map<Set<Atom>, Set<Atom>> outcomes = new LinkedHashMap<>();
        policy.situations().forEach(situation -> outcomes.put(situation, policy.chain(model.merged(), situation)));
        return outcomes;
    }

    public List<Finding> findings(CheckType check) {
        return Policies.findings(result, check);
    }

    /** For assertions, which word it only on a failure. */
    public Supplier<String> about() {
        return () -> "seed " + seed + "\n" + policy + "\n" + ConsoleReport.text(result);
    }
}
