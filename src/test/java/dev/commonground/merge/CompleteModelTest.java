package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.check.ConflictCheck;
import dev.commonground.check.CycleCheck;
import dev.commonground.check.NarrowedCheck;
import dev.commonground.check.RedundantCheck;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.model.Atom;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.model.RandomPolicies;
import dev.commonground.model.Trial;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The strategy {@code complete} against the brute-force model, and its promises. */
class CompleteModelTest {
    @Test
    void refusesWhatTheModelRefuses() {
        for (Trial trial : Trial.all()) {
            CheckType refusal = trial.model().refusal();
            assertThat(Policies.errors(trial.result()).stream()
                            .map(Finding::check)
                            .filter(CheckType::isFixed)
                            .distinct())
                    .describedAs(trial.about())
                    .isEqualTo(refusal == null ? List.of() : List.of(refusal));
            assertThat(trial.result().verdict() == Verdict.REFUSED).isEqualTo(refusal != null);
        }
        assertThat(Trial.accepted()).hasSizeGreaterThan(RandomPolicies.SEEDS / 3);
        assertThat(Trial.all()).map(trial -> trial.model().refusal()).contains(CycleCheck.TYPE, ConflictCheck.TYPE);
    }

    @Test
    void decidesAsTheModelDoesInEverySituation() {
        for (Trial trial : Trial.accepted()) {
            List<ModelRule> merged = trial.merged();
            trial.outcomes()
                    .forEach((situation, known) -> assertThat(trial.policy().chain(merged, situation))
                            .describedAs(trial.about())
                            .isEqualTo(known));
        }
    }

    @Test
    void dropsExactlyTheRedundantRules() {
        for (Trial trial : Trial.accepted()) {
            List<ModelRule> merged = trial.merged();
            assertThat(merged)
                    .describedAs(trial.about())
                    .noneMatch(rule -> trial.policy().isRedundant(rule, merged));
            List<String> redundant = new ArrayList<>();
            for (MergedRules.Dropped dropped : trial.result().merged().dropped()) {
                if (dropped.reason() == MergedRules.Reason.REDUNDANT) {
                    List<ModelRule> named = merged.stream()
                            .filter(rule -> dropped.by().contains(rule.id()))
                            .toList();
                    assertThat(trial.policy().isRedundant(ModelRule.of(dropped.rule()), named))
                            .describedAs(trial.about())
                            .isTrue();
                    redundant.add(dropped.rule().id());
                }
            }
            assertThat(trial.findings(RedundantCheck.TYPE))
                    .map(finding -> finding.ruleIds().get(0))
                    .containsExactlyInAnyOrderElementsOf(redundant);
        }
    }

    @Test
    void leavesOutEntriesThatOthersCover() {
        for (Trial trial : Trial.accepted()) {
            for (Rule rule : trial.result().merged().rules()) {
                for (Rule.Unless entry : rule.unless()) {
                    assertThat(rule.unless())
                            .describedAs(trial.about())
                            .filteredOn(other -> entry.when().ensures(other.when()))
                            .containsExactly(entry);
                    assertThat(trial.model().exceptions()).contains(List.of(entry.by(), rule.id()));
                }
            }
        }
    }

    @Test
    void aRuleAndItsExceptionNeverBothFireShortOfAContradictionUpstream() {
        for (Trial trial : Trial.accepted()) {
            ModelPolicy policy = trial.policy();
            Collection<Set<Atom>> outcomes = trial.outcomes().values();
            for (ModelRule rule : trial.merged()) {
                for (ModelRule exception : trial.merged()) {
                    if (trial.model().exceptions().contains(List.of(exception.id(), rule.id()))) {

                        for (Set<Atom> known : outcomes) {
                            if (policy.fires(rule, known) && policy.fires(exception, known)) {
                                assertThat(exception.when().keySet())
                                        .describedAs(trial.about())
                                        .anyMatch(name -> policy.atoms(name).stream()
                                                .anyMatch(atom ->
                                                        known.contains(atom) && policy.isExcluded(atom, known)));
                            }
                        }
                    }
                }
            }
        }
    }

    @Test
    void aPolicyWithNoOpposedRulesKeepsItsMeaning() {
        List<Trial> peaceful = Trial.accepted().stream()
                .filter(trial -> trial.policy().rules().stream()
                        .noneMatch(a -> trial.policy().rules().stream()
                                .anyMatch(b -> trial.policy().areOpposed(a, b))))
                .toList();
        assertThat(peaceful).hasSizeGreaterThan(RandomPolicies.SEEDS / 30);
        for (Trial trial : peaceful) {
            ModelPolicy policy = trial.policy();
            policy.situations()
                    .forEach(situation -> assertThat(policy.chain(trial.merged(), situation))
                            .isEqualTo(policy.chain(policy.rules(), situation)));
        }
    }

    @Test
    void concludesNothingThatTheTeamsRulesDoNot() {
        for (Trial trial : Trial.accepted()) {
            ModelPolicy policy = trial.policy();
            List<ModelRule> merged = trial.merged();
            assertThat(policy.situations())
                    .describedAs(trial.about())
                    .allMatch(situation ->
                            policy.chain(policy.rules(), situation).containsAll(policy.chain(merged, situation)));
        }
    }

    @Test
    void noRuleVanishesOrChangesUnreported() {
        for (Trial trial : Trial.accepted()) {
            MergedRules merged = trial.result().merged();
            List<String> dropped =
                    merged.dropped().stream().map(entry -> entry.rule().id()).toList();
            assertThat(Stream.concat(merged.rules().stream().map(Rule::id), dropped.stream()))
                    .containsExactlyInAnyOrderElementsOf(
                            trial.policy().rules().stream().map(ModelRule::id).toList());
            List<String> reported = Stream.of(NarrowedCheck.TYPE, RedundantCheck.TYPE)
                    .flatMap(check -> trial.findings(check).stream())
                    .map(finding -> finding.ruleIds().get(0))
                    .toList();
            assertThat(reported)
                    .describedAs(trial.about())
                    .containsAll(dropped)
                    .containsAll(merged.rules().stream()
                            .filter(rule -> !rule.unless().isEmpty())
                            .map(Rule::id)
                            .toList());
        }
    }

    @Test
    void theOrderOfFilesAndRulesChangesNothing() {
        for (Trial trial : Trial.accepted()) {
            List<String> documents = new ArrayList<>(
                    List.of("team: vocabulary\n" + trial.policy().vocabularyText()));
            trial.policy()
                    .rules()
                    .forEach(rule ->
                            documents.add("team: " + rule.team() + "\nrules: " + ModelPolicy.text(rule) + "\n"));
            Collections.shuffle(documents, new Random(trial.seed()));
            CheckResult shuffled = Policies.run(String.join("---\n", documents));
            assertThat(Policies.meaning(shuffled)).isEqualTo(Policies.meaning(trial.result()));
            assertThat(shuffled.findings())
                    .map(Wording::title)
                    .containsExactlyInAnyOrderElementsOf(trial.result().findings().stream()
                            .map(Wording::title)
                            .toList());
        }
    }

    @Test
    void ofEqualRulesAFinalOneStaysOrElseTheFirst() {
        String rules =
                "attributes: {x: boolean}\nrules: [{id: c, then: x, final: %s}, {id: a, then: x}, {id: b, then: x}]";
        assertThat(Policies.run(rules.formatted(true)).merged().rules())
                .map(Rule::id)
                .containsExactly("a/c");
        assertThat(Policies.run(rules.formatted(false)).merged().rules())
                .map(Rule::id)
                .containsExactly("a/a");
    }
}
