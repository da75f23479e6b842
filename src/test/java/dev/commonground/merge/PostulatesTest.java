package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.model.Paper;
import dev.commonground.model.Paper.Horn;
import dev.commonground.model.RandomPolicies;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PostulatesTest {
    private static final String VOCABULARY = "attributes: {p: boolean, q: boolean, r: boolean, x: boolean}\n";
    private static final String INCOHERENT = "[{id: a, when: p, then: x}, {id: b, when: [p, q], then: not x}]";

    private static Policy policy(String rules) {
        return Policies.bound(Policies.files("a.yaml", VOCABULARY + "rules: " + rules));
    }

    private static Set<Postulate> failures(Policy written, List<Rule> result) {
        List<Clause> clauses =
                result.stream().flatMap(rule -> Clause.expand(rule).stream()).toList();
        return new Postulates(written, clauses)
                .failures().stream().map(Postulates.Failure::postulate).collect(Collectors.toSet());
    }

    @Test
    void acceptsACommonGround() {
        assertThat(failures(
                        policy(INCOHERENT),
                        policy("[{id: a, when: [p, not q], then: x}, {id: b, when: [p, q], then: not x}]")
                                .rules()))
                .isEmpty();
    }

    static Stream<Arguments> wrongResults() {
        return Stream.of(
                arguments(Postulate.P1, INCOHERENT, INCOHERENT),
                arguments(Postulate.P2, "{id: a, when: p, then: x}", "{id: a, when: [p, q], then: x}"),
                arguments(
                        Postulate.P3, INCOHERENT, "[{id: a, when: p, then: x}, {id: b, when: [p, q, r], then: not x}]"),
                arguments(
                        Postulate.P4,
                        INCOHERENT,
                        "[{id: a, when: [p, not q], then: x}, {id: b, when: [p, q], then: not x}, {id: c, when: r, then: x}]"),
                arguments(Postulate.P5, INCOHERENT, "{id: b, when: [p, q], then: not x}"),
                arguments(
                        Postulate.P6,
                        INCOHERENT,
                        "[{id: a, when: [p, not q, r], then: x}, {id: b, when: [p, q], then: not x}]"));
    }

    @ParameterizedTest
    @MethodSource("wrongResults")
    void rejectsAWrongResult(Postulate postulate, String written, String result) {
        assertThat(failures(policy(written), policy(result).rules())).contains(postulate);
    }

    @Test
    void agreesWithThePaperOnDamagedResults() {
        Set<Postulate> seen = EnumSet.noneOf(Postulate.class);
        for (int seed = 0; seed < RandomPolicies.SEEDS; seed++) {
            ModelPolicy model = RandomPolicies.forClassic(seed);
            if (model.isCyclic()) {
                continue;
            }
            Policy policy = Policies.bound(model.files());
            Random random = new Random(seed);
            List<Rule> damaged = policy.rules().stream()
                    .filter(rule -> random.nextInt(8) > 0)
                    .map(rule -> damage(rule, policy.vocabulary(), random))
                    .toList();
            Set<Horn> clauses = ModelRule.all(damaged).stream()
                    .flatMap(rule -> Horn.expand(rule).stream())
                    .collect(Collectors.toSet());
            Set<Postulate> failures = failures(policy, damaged);
            assertThat(failures)
                    .as("seed %d\n%s\n%s", seed, model, clauses)
                    .map(Postulate::name)
                    .containsExactlyInAnyOrderElementsOf(new Paper(model).failedPostulates(clauses));
            seen.addAll(failures);
        }
        assertThat(seen).containsExactly(Postulate.values());
    }

    private static Rule damage(Rule rule, Vocabulary vocabulary, Random random) {
        List<Condition> when = new ArrayList<>(rule.when().asList());
        Attribute input = vocabulary.attributes().get(random.nextInt(4));
        if (random.nextInt(4) == 0) {
            if (!when.remove(rule.when().on(input.index()))) {
                when.add(input.is(random.nextInt(2)));
            }
        }
        return new Rule(rule.header(), Conjunction.of(when), rule.then());
    }
}
