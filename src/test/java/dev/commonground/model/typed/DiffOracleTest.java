package dev.commonground.model.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.Decision;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.PolicyException;
import dev.commonground.check.CheckResult;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.DiffSide;
import dev.commonground.diff.LostAnswer;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.run.RunOptions;
import dev.commonground.source.Term;
import dev.commonground.testing.Policies;
import dev.commonground.text.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Puts every situation to both sides of random edits. The evaluator that answers has an oracle of its own. */
class DiffOracleTest {
    private int compared;
    private int withChanges;
    private int withOnlyLosses;

    private record Side(MergedRules merged, MergedPolicy policy, Set<String> decisions) {
        static Side of(CheckResult result) {
            IndexedRules rules = new IndexedRules(result.merged());
            return new Side(
                    result.merged(),
                    Policies.load(Policies.yaml(result)),
                    rules.vocabulary().declared().stream()
                            .filter(attribute -> rules.isDerived(attribute.index()))
                            .map(Attribute::name)
                            .collect(Collectors.toSet()));
        }

        /** Null if it does not take these facts. */
        Decision decide(Map<String, Object> facts) {
            Map<String, Object> own = new HashMap<>(facts);
            own.keySet().removeAll(decisions);
            try {
                return policy.decide(own);
            } catch (PolicyException refused) {
                return null;
            }
        }

        Map<String, String> outcomes(Map<String, Object> facts, Set<String> names) {
            Decision decision = decide(facts);
            return names.stream()
                    .collect(Collectors.toMap(
                            name -> name, name -> decisions.contains(name) ? text(decision.get(name)) : "undecided"));
        }

        private static String text(Outcome outcome) {
            return outcome.status() == Outcome.Status.DECIDED ? outcome.value() : Names.of(outcome.status());
        }
    }

    @Test
    void listsExactlyThePairsOfOutcomesThatOccurEachWithConditionsThatAllMatter() {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            Map<String, String> edited = policy.edited();
            CheckResult before = Policies.run(RunOptions.defaults(), policy.files);
            CheckResult after = before.passed() ? Policies.run(RunOptions.defaults(), edited) : before;
            if (after.passed()) {
                compare(policy, Side.of(before), Side.of(after), edited.toString());
                compare(policy, Side.of(after), Side.of(before), "undoing " + edited);
            }
        });
        assertThat(compared).isGreaterThan(TypedPolicy.SEEDS / 10);
        assertThat(withChanges).isBetween(compared / 5, compared * 4 / 5);
        assertThat(withOnlyLosses).isPositive();
    }

    private void compare(TypedPolicy policy, Side before, Side after, String edited) {
        Set<String> names = new TreeSet<>(before.decisions);
        names.addAll(after.decisions);
        List<Field> inputs = policy.fields().stream()
                .filter(field -> !before.decisions.contains(field.name()) || !after.decisions.contains(field.name()))
                .toList();
        Map<Map<String, Object>, Set<String>> changesAt = new LinkedHashMap<>();
        Predicate<Map<String, Object>> bothTake = facts -> before.decide(facts) != null && after.decide(facts) != null;
        for (Map<String, Object> facts : policy.assignments(inputs, false)) {
            if (bothTake.test(facts) && TypedPolicy.isFull(facts, inputs, bothTake)) {
                Map<String, String> was = before.outcomes(facts, names);
                Map<String, String> is = after.outcomes(facts, names);
                changesAt.put(
                        facts,
                        names.stream()
                                .filter(name -> !was.get(name).equals(is.get(name)))
                                .map(name -> name + " " + was.get(name) + " " + is.get(name))
                                .collect(Collectors.toSet()));
            }
        }
        PolicyDiff diff = PolicyDiff.between(
                DiffSide.of(before.merged), DiffSide.of(after.merged), List.of(), 100_000, step -> {});
        assertThat(diff.changes().stream().map(DiffOracleTest::key))
                .as(edited)
                .containsExactlyInAnyOrderElementsOf(
                        changesAt.values().stream().flatMap(Set::stream).collect(Collectors.toSet()));
        assertThat(diff.undecided()).as(edited).isEmpty();
        for (DecisionChange change : diff.changes()) {
            Predicate<List<Term>> alwaysShows = facts -> changesAt.entrySet().stream()
                    .filter(at -> facts.stream().allMatch(fact -> has(policy, at.getKey(), fact)))
                    .allMatch(at -> at.getValue().contains(key(change)));
            assertThat(alwaysShows).as(edited + key(change)).accepts(change.situation());
            for (Term fact : change.situation()) {
                assertThat(alwaysShows)
                        .as(edited + key(change) + " needs " + fact)
                        .rejects(change.situation().stream()
                                .filter(other -> !other.equals(fact))
                                .toList());
            }
        }
        compareLosses(policy.assignments(inputs, false), before, after, diff, edited);
        compared++;
        withChanges += diff.changes().isEmpty() ? 0 : 1;
        withOnlyLosses += diff.changes().isEmpty() && !diff.lostAnswers().isEmpty() ? 1 : 0;
    }

    /** Over all facts, with inputs left out too. */
    private static void compareLosses(
            List<Map<String, Object>> situations, Side before, Side after, PolicyDiff diff, String edited) {
        Set<String> listed = diff.changes().stream().map(DiffOracleTest::key).collect(Collectors.toSet());
        Set<String> losing = new TreeSet<>();
        boolean isAnyRefused = false;
        boolean areAlike = true;
        for (Map<String, Object> facts : situations) {
            Decision was = before.decide(facts);
            Decision is = after.decide(facts);
            for (String name : was == null ? Set.<String>of() : before.decisions) {
                Outcome earlier = was.get(name);
                if (is == null) {
                    isAnyRefused |= earlier.status() == Outcome.Status.DECIDED
                            && Collections.disjoint(facts.keySet(), before.decisions);
                } else if (after.decisions.contains(name)) {
                    Outcome later = is.get(name);
                    boolean isSame = Side.text(earlier).equals(Side.text(later));
                    boolean isLost = earlier.status() == Outcome.Status.DECIDED
                            ? !isSame
                            : !earlier.certainMembers().stream()
                                    .allMatch(member -> later.certainMembers().contains(member)
                                            || (later.status() == Outcome.Status.DECIDED
                                                    && later.value(Set.class).contains(member)));
                    areAlike &= isSame;
                    if (isLost && !listed.contains(name + " " + Side.text(earlier) + " " + Side.text(later))) {
                        losing.add(name);
                    }
                }
            }
        }
        assertThat(diff.lostAnswers().stream()
                        .filter(lost -> lost.after() != null)
                        .map(LostAnswer::attribute))
                .as(edited)
                .containsExactlyElementsOf(losing);
        List<LostAnswer> refused =
                diff.lostAnswers().stream().filter(lost -> lost.after() == null).toList();
        assertThat(!isAnyRefused || !refused.isEmpty()).as(edited).isTrue();
        // The policy's own values do not reach beyond its bounds, so each refusal is tried on its own.
        for (LostAnswer lost : refused) {
            Map<String, Object> facts = new HashMap<>();
            lost.facts().forEach(fact -> facts.put(fact.attribute(), fact.isAbsent() ? null : fact.valueText()));
            assertThat(Side.text(before.policy.decide(facts).get(lost.attribute())))
                    .as(edited)
                    .isEqualTo(lost.before().text());
            assertThatThrownBy(() -> after.policy.decide(facts), "%s", edited + facts)
                    .isInstanceOf(PolicyException.class);
        }
        assertThat(!diff.isEquivalent() || diff.mayGain() || areAlike)
                .as(edited)
                .isTrue();
    }

    private static boolean has(TypedPolicy policy, Map<String, Object> situation, Term fact) {
        Field field = policy.field(fact.attribute());
        Object given = situation.get(field.name());
        Object value = field.parse(fact.valueText());
        if (given == null || given == Field.ABSENT || value == Field.ABSENT) {
            return value.equals(given);
        }
        return switch (field.kind()) {
            case TEXT ->
                field.named().stream()
                        .map(Field::matching)
                        .allMatch(pattern -> pattern.test(given) == pattern.test(value));
            case INTEGER, NUMBER, DATE, TIME, DATETIME, VERSION, IP ->
                field.named().stream()
                        .map(field::parse)
                        .allMatch(bound -> Integer.signum(field.compare(given, bound))
                                == Integer.signum(field.compare(value, bound)));
            default -> given.equals(value);
        };
    }

    private static String key(DecisionChange change) {
        return change.attribute() + " " + change.before().text() + " "
                + change.after().text();
    }
}
