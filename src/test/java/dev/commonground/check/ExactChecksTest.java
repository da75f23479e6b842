package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.model.Atom;
import dev.commonground.model.BruteForce;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.model.RandomPolicies;
import dev.commonground.model.Trial;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** The checks that search for situations, against the model that tries them all. */
class ExactChecksTest {
    @Test
    void theVerdictIsConsistentExactlyIfNoSituationIsContradictory() {
        for (Trial trial : Trial.accepted()) {
            boolean overlaps = trial.outcomes().values().stream().anyMatch(trial.policy()::isContradictory);
            assertThat(trial.result().verdict())
                    .describedAs(trial.about())
                    .isEqualTo(overlaps ? Verdict.OVERLAPS : Verdict.CONSISTENT);
            assertThat(trial.findings(OverlapCheck.TYPE).isEmpty())
                    .describedAs(trial.about())
                    .isEqualTo(!overlaps);
        }
        assertThat(Trial.accepted())
                .filteredOn(trial -> trial.result().verdict() == Verdict.OVERLAPS)
                .hasSizeGreaterThan(RandomPolicies.SEEDS / 30);
    }

    @Test
    void anOverlapIsAnErrorExactlyIfAFinalRuleCanBeContradicted() {
        for (Trial trial : Trial.accepted()) {
            ModelPolicy policy = trial.policy();
            boolean isContradicted = trial.outcomes().values().stream()
                    .anyMatch(known -> trial.model().merged().stream()
                            .anyMatch(rule -> rule.isFinal()
                                    && policy.fires(rule, known)
                                    && policy.isExcluded(rule.then(), known)));
            assertThat(trial.result().passed()).describedAs(trial.about()).isEqualTo(!isContradicted);
        }
    }

    @Test
    void everyPairThatStartsAContradictionIsNamed() {
        for (Trial trial : Trial.accepted()) {
            ModelPolicy policy = trial.policy();
            List<ModelRule> merged = trial.merged();
            for (Set<Atom> situation : policy.situations()) {
                for (ModelRule rule : merged) {
                    List<ModelRule> upstream = merged.stream()
                            .filter(other ->
                                    !other.then().attribute().equals(rule.then().attribute()))
                            .toList();
                    Set<Atom> before = policy.chain(upstream, situation);
                    if (!policy.fires(rule, before) || policy.isContradictory(before)) {
                        continue;
                    }
                    for (ModelRule rival : merged) {
                        if (policy.excludes(rule.then(), rival.then()) && policy.fires(rival, before)) {
                            assertThat(trial.findings(OverlapCheck.TYPE))
                                    .describedAs(trial.about())
                                    .anyMatch(finding -> finding.ruleIds().containsAll(List.of(rule.id(), rival.id()))
                                            || Wording.title(finding).contains("more than"));
                        }
                    }
                }
            }
        }
    }

    @Test
    void anOverlapComesWithASmallestSituation() {
        for (Trial trial : Trial.accepted()) {
            ModelPolicy policy = trial.policy();
            Map<Set<Atom>, Set<Atom>> outcomes = trial.outcomes();
            for (Finding finding : trial.findings(OverlapCheck.TYPE)) {
                List<ModelRule> sides =
                        finding.rules().stream().limit(2).map(trial::merged).toList();
                Predicate<Set<Atom>> shows =
                        situation -> sides.stream().allMatch(rule -> policy.fires(rule, outcomes.get(situation)))
                                && (sides.size() > 1
                                        || situation.stream()
                                                .anyMatch(fact -> Wording.title(finding)
                                                        .contains("although `" + phrase(fact) + "`")));
                Set<Atom> shown = Atom.all(finding.situation());
                assertThat(outcomes.keySet())
                        .describedAs(trial.about())
                        .filteredOn(shown::containsAll)
                        .filteredOn(shows)
                        .containsExactly(shown);
                assertThat(policy.isExcluded(sides.get(0).then(), outcomes.get(shown)))
                        .isTrue();
            }
        }
    }

    private static String phrase(Atom fact) {
        return switch (fact.value()) {
            case "true" -> fact.attribute();
            case "false" -> "not " + fact.attribute();
            default -> fact.attribute() + " = " + fact.value();
        };
    }

    @Test
    void pastingTheSuggestedLineSettlesAnOverlap() {
        int settled = 0;
        for (Trial trial : Trial.accepted()) {
            for (Finding finding : trial.findings(OverlapCheck.TYPE)) {
                String line = String.join("", finding.fix().paste());
                if (line.startsWith("yieldsTo:")) {
                    Map<String, List<String>> pasted = new Yaml().load(line);
                    String id = finding.ruleIds().get(0);
                    List<ModelRule> rules = trial.policy().rules().stream()
                            .map(rule -> rule.id().equals(id) ? rule.withYields(pasted.get("yieldsTo")) : rule)
                            .toList();
                    CheckResult after = Policies.run(
                            RunOptions.defaults(),
                            trial.policy().withRules(rules).files());
                    assertThat(Policies.findings(after, OverlapCheck.TYPE))
                            .describedAs(trial.about())
                            .noneMatch(again -> again.ruleIds().equals(finding.ruleIds())
                                    && !Policies.details(again)
                                            .contains("This follows from a contradiction upstream."));
                    settled++;
                }
            }
        }
        assertThat(settled).isGreaterThan(RandomPolicies.SEEDS / 30);
    }

    @Test
    void findsExactlyTheGapsAndTheRulesThatNeverApply() {
        int gaps = 0;
        for (Trial trial : Trial.accepted()) {
            ModelPolicy policy = trial.policy();
            Map<Set<Atom>, Set<Atom>> outcomes = trial.outcomes();
            List<Set<Atom>> full = outcomes.keySet().stream()
                    .filter(situation -> situation.size() == policy.inputs().size()
                            || outcomes.keySet().stream()
                                    .noneMatch(more -> more.size() > situation.size() && more.containsAll(situation)))
                    .toList();
            BiPredicate<ModelRule, Set<Atom>> isGap = (rule, situation) -> {
                Set<Atom> known = outcomes.get(situation);
                return policy.holds(rule.when(), known)
                        && !known.contains(rule.then())
                        && !policy.isExcluded(rule.then(), known);
            };
            List<String> withGap = trial.merged().stream()
                    .filter(rule -> full.stream().anyMatch(situation -> isGap.test(rule, situation)))
                    .map(ModelRule::id)
                    .toList();
            assertThat(trial.findings(GapCheck.TYPE))
                    .describedAs(trial.about())
                    .map(finding -> finding.ruleIds().get(0))
                    .containsExactlyInAnyOrderElementsOf(withGap);
            for (Finding finding : trial.findings(GapCheck.TYPE)) {
                ModelRule rule = trial.merged(finding.rules().get(0));
                Set<Atom> shown = Atom.all(finding.situation());
                Predicate<Set<Atom>> shows = facts -> policy.holds(rule.when(), outcomes.get(facts))
                        && full.stream()
                                .filter(situation -> situation.containsAll(facts))
                                .allMatch(situation -> isGap.test(rule, situation));
                assertThat(outcomes.keySet())
                        .describedAs(trial.about())
                        .filteredOn(shown::containsAll)
                        .filteredOn(shows)
                        .containsExactly(shown);
                gaps++;
            }
            List<String> dead = trial.merged().stream()
                    .filter(rule -> !withGap.contains(rule.id())
                            && outcomes.values().stream().noneMatch(known -> policy.fires(rule, known)))
                    .map(ModelRule::id)
                    .toList();
            assertThat(trial.findings(NeverAppliesCheck.TYPE))
                    .describedAs(trial.about())
                    .flatMap(Finding::ruleIds)
                    .containsExactlyInAnyOrderElementsOf(dead);
        }
        assertThat(gaps).isGreaterThan(RandomPolicies.SEEDS / 60);
    }

    @Test
    void removingAnUnusedYieldChangesNoDecision() {
        int removed = 0;
        for (Trial trial : Trial.accepted()) {
            for (Finding finding : trial.findings(UnusedYieldCheck.TYPE)) {
                String target = finding.subject();
                List<ModelRule> rules = trial.policy().rules().stream()
                        .map(rule -> rule.id().equals(finding.ruleIds().get(0))
                                ? rule.withYields(rule.yieldsTo().stream()
                                        .filter(entry -> !entry.equals(target))
                                        .toList())
                                : rule)
                        .toList();
                BruteForce without = new BruteForce(trial.policy().withRules(rules));
                assertThat(without.refusal()).describedAs(trial.about()).isNull();
                trial.outcomes()
                        .forEach((situation, known) -> assertThat(trial.policy().chain(without.merged(), situation))
                                .describedAs(trial.about())
                                .isEqualTo(known));
                removed++;
            }
        }
        assertThat(removed).isGreaterThan(RandomPolicies.SEEDS / 30);
    }

    @Test
    void noChainRepeatsASide() {
        List<Finding> chained = Trial.all().stream()
                .flatMap(trial -> trial.result().findings().stream())
                .filter(finding -> !finding.chain().isEmpty())
                .toList();
        assertThat(chained)
                .isNotEmpty()
                .allSatisfy(finding -> assertThat(finding.chain()).doesNotContainAnyElementsOf(finding.rules()));
    }
}
