package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.Decision;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.PolicyException;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.Knowledge;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.policy.Rule;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adds another team's random file to policies that pass under {@code strict}. If they still pass, nothing that was promised may be lost. */
class IntruderTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);
    private static final int TRIES = 25;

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
                intrude(
                        policy,
                        files,
                        Policies.load(Policies.json(before)),
                        before.passed() ? promised : List.of(),
                        areInputsDeclared);
            }
        });
        assertThat(List.of(passed, refused)).allMatch(count -> count > TypedPolicy.SEEDS / 8);
    }

    private void intrude(
            TypedPolicy policy,
            Map<String, String> files,
            MergedPolicy before,
            List<TypedPolicy.Promised> promised,
            boolean areInputsDeclared) {
        List<Rule> finals = Rule.whole(Policies.bound(Policies.files(files)).rules()).stream()
                .filter(Rule::isFinal)
                .toList();
        for (int i = 0; i < TRIES; i++) {
            files.put("c/x.yaml", policy.intruder());
            // So that a failure shows what was run.
            policy.files.putAll(files);
            CheckResult result = Policies.run(STRICT, files);
            passed += result.passed() ? 1 : 0;
            refused += result.passed() ? 0 : 1;
            if (result.passed()) {
                MergedPolicy after = Policies.load(Policies.json(result));
                Set<String> concluded = result.policy().rules().stream()
                        .map(rule -> rule.then().attribute().name())
                        .collect(Collectors.toSet());
                for (Map<String, Object> facts : policy.fullSituations()) {
                    // The limit that the docs state for inputs that are not declared as such.
                    Map<String, Object> given = new TreeMap<>(facts);
                    given.keySet().removeIf(name -> !areInputsDeclared && concluded.contains(name));
                    if (areInputsDeclared || isAdmitted(after, given)) {
                        compare(
                                policy,
                                finals,
                                promised,
                                before.decide(facts),
                                after.decide(given),
                                () -> facts + "\n" + files);
                    }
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
            Supplier<String> about) {
        Map<String, Object> values = new HashMap<>();
        for (Field field : policy.fields()) {
            if (after.get(field.name()).status() == Outcome.Status.DECIDED) {
                values.put(field.name(), field.parse(after.get(field.name()).value()));
            }
        }
        for (Rule rule : finals) {
            String name = rule.then().attribute().name();
            if (before.get(name).rules().contains(rule.id())) {
                String member = rule.then().written().values().get(0);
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
            assertThat(one.when().alternatives(false).stream().noneMatch(known::holds)
                            || one.expect().alternatives(false).stream().anyMatch(known::holds))
                    .as(about)
                    .isTrue();
        }
    }
}
