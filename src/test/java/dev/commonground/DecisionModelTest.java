package dev.commonground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.model.Atom;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.model.Trial;
import dev.commonground.testing.Policies;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A merged policy that is written, loaded and asked, against the brute-force model. */
class DecisionModelTest {
    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json"})
    void decidesAsTheModelDoes(String type) {
        Set<Outcome.Status> seen = EnumSet.noneOf(Outcome.Status.class);
        for (Trial trial : Trial.accepted()) {
            MergedPolicy loaded =
                    Policies.load(type.equals("yaml") ? Policies.yaml(trial.result()) : Policies.json(trial.result()));
            Map<Set<Atom>, Set<Atom>> outcomes = trial.outcomes();
            List<ModelRule> merged = trial.merged();
            for (Set<Atom> situation : outcomes.keySet()) {
                for (Outcome outcome : loaded.decide(
                                situation.stream().collect(Collectors.toMap(Atom::attribute, Atom::value)))
                        .outcomes()) {
                    check(outcome, situation, outcomes, merged, trial);
                    seen.add(outcome.status());
                }
            }
        }
        assertThat(seen).containsExactly(Outcome.Status.values());
    }

    private static void check(
            Outcome outcome,
            Set<Atom> situation,
            Map<Set<Atom>, Set<Atom>> outcomes,
            List<ModelRule> merged,
            Trial trial) {
        ModelPolicy policy = trial.policy();
        Set<Atom> known = outcomes.get(situation);
        Supplier<String> about =
                () -> situation + ": " + outcome + "\n" + trial.about().get();
        List<Atom> values = policy.atoms(outcome.attribute()).stream()
                .filter(known::contains)
                .toList();
        Set<String> disputed = known.stream()
                .filter(atom -> policy.isExcluded(atom, known))
                .map(Atom::attribute)
                .collect(Collectors.toSet());
        List<ModelRule> sound = merged.stream()
                .filter(rule -> !disputed.contains(rule.then().attribute()))
                .toList();
        if (values.isEmpty()) {
            assertThat(outcome.status()).describedAs(about).isEqualTo(Outcome.Status.UNDECIDED);
            // A fact that brings about a contradiction is no way to decide.
            List<String> missing = outcome.missingFacts();
            Predicate<Set<Atom>> decides =
                    facts -> !Collections.disjoint(outcomes.get(facts), policy.atoms(outcome.attribute()));
            outcomes.keySet().stream()
                    .filter(more -> more.containsAll(situation)
                            && decides.test(more)
                            && !policy.isContradictory(outcomes.get(more)))
                    .forEach(more -> {
                        Set<Atom> named = more.stream()
                                .filter(fact -> situation.contains(fact) || missing.contains(fact.attribute()))
                                .collect(Collectors.toSet());
                        assertThat(decides.test(named)).describedAs(about).isTrue();
                    });
        } else if (!disputed.contains(outcome.attribute())
                && policy.chain(sound, situation).containsAll(values)) {
            assertThat(outcome.value())
                    .describedAs(about)
                    .isEqualTo(values.get(0).value());
            assertThat(outcome.rules())
                    .containsExactlyInAnyOrderElementsOf(merged.stream()
                            .filter(rule -> values.contains(rule.then()) && policy.fires(rule, known))
                            .map(ModelRule::id)
                            .toList());
        } else {
            assertThat(outcome.status()).describedAs(about).isEqualTo(Outcome.Status.CONTRADICTORY);
            Set<Atom> sides = outcome.sides().stream()
                    .map(side -> new Atom(side.attribute(), side.value()))
                    .collect(Collectors.toSet());
            assertThat(known.containsAll(sides) && policy.isContradictory(sides))
                    .describedAs(about)
                    .isTrue();
        }
    }
}
