package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.Decision;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.PolicyException;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.model.documents.DocumentPolicy;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.Knowledge;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.policy.Rule;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adds another team's random file to policies that pass under {@code strict}. If they still pass, nothing that was promised may be lost. */
class IntruderTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);
    private static final int TRIES = 25;

    private static final Set<CheckType> BLAMING = Set.of(
            GuaranteeCheck.TYPE,
            OverlapCheck.TYPE,
            ConflictCheck.TYPE,
            GapCheck.TYPE,
            GroupGapCheck.TYPE,
            NeverAppliesCheck.TYPE,
            InputChecks.INVALID);

    /** What callers give of the intruder's own inputs: today none, and later all that its group allows. */
    private static final List<Map<String, Object>> OWN_FACTS = List.of(
            Map.of(),
            Map.of("legacy", true, "fast", false),
            Map.of("legacy", false, "tier", "gold", "fast", false),
            Map.of("legacy", false, "tier", "silver", "fast", true));

    private int passed;
    private int refused;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void finalRulesAndGuaranteesSurvive(boolean areInputsDeclared) {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            List<TypedPolicy.Promised> promised = policy.addGuarantees(1);
            Map<String, String> files = new TreeMap<>(policy.files);
            files.put(
                    "a.yaml",
                    files.get("a.yaml").replaceAll("(?m)^(  - \\{id: r[01],)(?!.*(final|yieldsTo))", "$1 final: true,")
                            + files.get("b.yaml")
                                    .replaceAll("(?s)^.*?rules:\n|, yieldsTo: '[^']*'", "")
                                    .replace("id: r", "id: s"));
            files.put("b.yaml", "team: b");
            if (areInputsDeclared) {
                files.compute(
                        "vocabulary.yaml",
                        (name, text) -> text.replace("flag: boolean", "flag: {type: boolean}")
                                .replaceAll("(?m)^(  (?!up|zdown)\\w+: \\{)", "$1input: true, "));
            }
            CheckResult before = Policies.run(STRICT, files);
            if (Policies.errors(before).stream().allMatch(finding -> finding.check() == GuaranteeCheck.TYPE)) {
                files.keySet().removeIf(name -> name.equals("g.yaml") && !before.passed());
                intrude(policy, files, before, before.passed() ? promised : List.of(), areInputsDeclared);
            }
        });
        assertThat(List.of(passed, refused)).allMatch(count -> count > TypedPolicy.SEEDS / 8);
    }

    /** This needs no {@code strict}. */
    @Test
    void noOtherTeamGetsADocumentPastAGate() {
        DocumentPolicy.forSeeds(TypedPolicy.SEEDS / 4, policy -> {
            MergedPolicy alone = Policies.load(Policies.json(Policies.run(policy.text())));
            List<Map<String, Object>> stopped = Stream.generate(policy::document)
                    .limit(TRIES)
                    .filter(document -> !alone.enforce(document).passed())
                    .toList();
            for (int i = 0; i < TRIES; i++) {
                String intruder = policy.intruder();
                CheckResult result =
                        Policies.runFiles("own.yaml", policy.text(), i % 2 == 0 ? "a.yaml" : "z.yaml", intruder);
                passed += result.passed() ? 1 : 0;
                refused += result.passed() ? 0 : 1;
                if (result.passed()) {
                    MergedPolicy together = Policies.load(Policies.json(result));
                    assertThat(stopped)
                            .as(intruder)
                            .noneMatch(document -> together.enforce(document).passed());
                }
            }
        });
        assertThat(List.of(passed, refused)).allMatch(count -> count > TypedPolicy.SEEDS / 2);
    }

    private void intrude(
            TypedPolicy policy,
            Map<String, String> files,
            CheckResult alone,
            List<TypedPolicy.Promised> promised,
            boolean areInputsDeclared) {
        MergedPolicy before = Policies.load(Policies.json(alone));
        // What was wrong with such a rule before is not the intruder's doing, under whichever check it is reported.
        Set<String> redundant = alone.findings().stream()
                .filter(finding -> finding.check() == RedundantCheck.TYPE)
                .map(finding -> finding.ruleIds().get(0))
                .collect(Collectors.toSet());
        List<Rule> finals = Rule.whole(Policies.bound(Policies.files(files)).rules()).stream()
                .filter(Rule::isFinal)
                .toList();
        for (int i = 0; i < TRIES; i++) {
            files.put("c/x.yaml", policy.intruder(true));
            // So that a failure shows what was run.
            policy.files.putAll(files);
            CheckResult result = Policies.run(STRICT, files);
            passed += result.passed() ? 1 : 0;
            refused += result.passed() ? 0 : 1;
            if (result.passed()) {
                compareAll(policy, finals, promised, before, result, areInputsDeclared);
            } else {
                assertThat(Policies.errors(result))
                        .filteredOn(finding -> BLAMING.contains(finding.check()))
                        .filteredOn(finding -> finding.check() != NeverAppliesCheck.TYPE
                                || !redundant.contains(finding.ruleIds().get(0)))
                        .allSatisfy(finding ->
                                assertThat(FindingText.whole(finding)).containsPattern("c/x|from c\\b"));
            }
        }
    }

    private static void compareAll(
            TypedPolicy policy,
            List<Rule> finals,
            List<TypedPolicy.Promised> promised,
            MergedPolicy before,
            CheckResult result,
            boolean areInputsDeclared) {
        MergedPolicy after = Policies.load(Policies.json(result));
        Set<String> concluded = result.policy().rules().stream()
                .map(rule -> rule.then().attribute().name())
                .collect(Collectors.toSet());
        boolean hasOwnInputs = result.policy().vocabulary().find("legacy") != null;
        for (Map<String, Object> facts : policy.fullSituations()) {
            // The limit that the docs state for inputs that are not declared as such.
            Map<String, Object> given = new TreeMap<>(facts);
            given.keySet().removeIf(name -> !areInputsDeclared && concluded.contains(name));
            Decision was = before.decide(facts);
            if (!isAdmitted(after, given)) {
                assertThat(finals)
                        .as("%s is refused", facts)
                        .noneMatch(rule ->
                                was.get(rule.then().attribute().name()).rules().contains(rule.id()));
                continue;
            }
            for (Map<String, Object> own : hasOwnInputs ? OWN_FACTS : List.of(Map.<String, Object>of())) {
                Map<String, Object> all = new TreeMap<>(given);
                all.putAll(own);
                if (isAdmitted(after, all)) {
                    compare(
                            policy,
                            finals,
                            promised,
                            was,
                            after.decide(all),
                            !hasOwnInputs || !own.isEmpty(),
                            all::toString);
                }
            }
        }
    }

    private static boolean isAdmitted(MergedPolicy policy, Map<String, Object> facts) {
        try {
            policy.decide(facts);
            return true;
        } catch (PolicyException excluded) {
            return false;
        }
    }

    private static void compare(
            TypedPolicy policy,
            List<Rule> finals,
            List<TypedPolicy.Promised> promised,
            Decision before,
            Decision after,
            boolean isFull,
            Supplier<String> about) {
        Map<String, Object> values = new HashMap<>();
        for (Field field : policy.fields()) {
            if (after.get(field.name()).status() == Outcome.Status.DECIDED) {
                values.put(
                        field.name(),
                        after.get(field.name()).isAbsent()
                                ? Field.ABSENT
                                : field.parse(after.get(field.name()).value()));
            }
        }
        for (Rule rule : finals) {
            String name = rule.then().attribute().name();
            String member = rule.then().written().values().get(0);
            boolean decided = before.get(name).rules().contains(rule.id());
            if (decided && !isFull && rule.then().attribute().isMember() && !values.containsKey(name)) {
                // The set waits for the new input.
                assertThat(after.get(name).certainMembers().contains(member))
                        .as(about)
                        .isEqualTo(rule.then().allows(1));
            } else if (decided) {
                Function<Decision, Object> part =
                        decision -> rule.then().attribute().isMember()
                                ? decision.get(name).value(Set.class).contains(member)
                                : decision.get(name).value();
                assertThat(values).as(about).containsKey(name);
                assertThat(part.apply(after)).as(about).isEqualTo(part.apply(before));
            }
        }
        Knowledge known = Knowledge.of(policy, values);
        for (TypedPolicy.Promised one : promised) {
            boolean mayWait = !isFull
                    && one.subjects().stream()
                            .anyMatch(field -> after.get(field.name()).status() == Outcome.Status.UNDECIDED);
            assertThat(mayWait
                            || one.when().alternatives(false).stream().noneMatch(known::holds)
                            || one.expect().alternatives(false).stream().anyMatch(known::holds))
                    .as(about)
                    .isTrue();
        }
    }
}
