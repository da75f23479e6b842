package dev.commonground.document;

import static java.util.Objects.requireNonNull;

import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rule that came nearest to giving another result in one evaluation. */
final class NearMisses {
    private static final int MOST_STEPS_UPSTREAM = 10;

    private final RuleSet rules;
    private final Map<String, Rule> byId;
    private final Evaluation evaluation;

    /** Takes a rule for each id, dropped ones too. */
    NearMisses(RuleSet rules, Map<String, Rule> byId, Evaluation evaluation) {
        this.rules = rules;
        this.byId = byId;
        this.evaluation = evaluation;
    }

    private record Candidate(Cause.NearMiss miss, int conditions) {}

    /** Among the exceptions to some rules that fired. */
    Cause.@Nullable NearMiss amongExceptionsTo(List<Rule> fired) {
        return nearest(fired.stream()
                .flatMap(rule -> rule.unless().stream())
                .filter(entry -> byId.containsKey(entry.by()))
                .map(entry -> candidate(requireNonNull(byId.get(entry.by())), true, entry.when())));
    }

    /** Among the rules that would meet a condition. */
    Cause.@Nullable NearMiss amongRulesFor(Condition wanted) {
        return nearest(rules.concluding(wanted.attribute()).stream()
                .filter(rule -> !rule.isAbsence() && rule.then().isWithin(wanted))
                .map(rule -> candidate(rule, false, rule.when())));
    }

    private Candidate candidate(Rule rule, boolean isException, Conjunction conditions) {
        List<Condition> lacking = conditions.asList().stream()
                .filter(condition -> evaluation.claims(condition.attribute()).stream()
                        .noneMatch(claim -> claim.atom().isWithin(condition)))
                .toList();
        return new Candidate(new Cause.NearMiss(rule, isException, lacking), conditions.size());
    }

    /** The one that lacks the fewest inputs or decisions and, of those, has the most conditions that hold. */
    private static Cause.@Nullable NearMiss nearest(Stream<Candidate> candidates) {
        return candidates
                .filter(candidate -> !candidate.miss().lacking().isEmpty())
                .min(Comparator.comparingInt((Candidate candidate) -> Conjunction.of(
                                        candidate.miss().lacking())
                                .byName()
                                .size())
                        .thenComparingInt(
                                candidate -> candidate.miss().lacking().size() - candidate.conditions()))
                .map(Candidate::miss)
                .orElse(null);
    }

    /** The conditions on inputs that a near miss lacks. If it lacks only decisions, it follows the first of those upstream. */
    List<Condition> inputsLackedBy(Cause.@Nullable NearMiss start) {
        Cause.NearMiss miss = start;
        for (int step = 0; miss != null && step < MOST_STEPS_UPSTREAM; step++) {
            List<Condition> inputs = miss.lacking().stream()
                    .filter(condition -> !rules.isDerived(condition))
                    .toList();
            if (!inputs.isEmpty()) {
                return inputs;
            }
            miss = amongRulesFor(miss.lacking().get(0));
        }
        return List.of();
    }
}
