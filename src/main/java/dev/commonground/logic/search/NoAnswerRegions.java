package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists all the situations that have no answer in some way, as conditions on inputs. */
public final class NoAnswerRegions {
    private NoAnswerRegions() {}

    /** Regions in each of which the attribute has no value at all. Null if there are more than {@code most}, or the solver gives up. */
    public static @Nullable List<Conjunction> of(NoAnswer way, IndexedRules rules, int most, int budget) {
        Prover prover = new Prover(rules);
        SatEncoding encoding = new SatEncoding(rules, SatEncoding.Mode.FULL, prover);
        IntList goals = way.goals(encoding);
        Rule rule = way.rule();
        Conjunction ofTheRule = rule == null
                ? Conjunction.ALWAYS
                : Conjunction.of(rule.when().asList().stream()
                        .filter(condition -> !rules.isDerived(condition))
                        .toList());
        List<Conjunction> regions = new ArrayList<>();
        SearchAnswer answer = encoding.solve(goals, budget);
        while (answer.isFound() && regions.size() < most) {
            prover.assume(answer.situation());
            Conjunction region = new UnansweredRegion(rules, prover, answer.situation(), Map.of()).of(way.attribute());
            regions.add(requireNonNull(region.and(ofTheRule)));
            encoding.forbid(region);
            answer = encoding.solve(goals, budget);
        }
        return answer.status() == SearchAnswer.Status.NONE ? regions : null;
    }
}
