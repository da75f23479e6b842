package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.commonground.check.CheckResult;
import dev.commonground.check.GapCheck;
import dev.commonground.check.OverlapCheck;
import dev.commonground.check.Verdict;
import dev.commonground.model.Atom;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** Each folder under {@code cases} holds policies, and what each strategy must make of them. */
class CasesTest {
    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path folder : folders.sorted().toList()) {
                Map<String, Object> expected = new Yaml().load(Files.readString(folder.resolve("expected.yaml")));
                expected.forEach(
                        (strategy, outcome) -> cases.add(arguments(folder.toAbsolutePath(), strategy, outcome)));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void givesTheExpectedResult(Path folder, String strategy, Map<String, Object> expected) {
        CheckResult result = Policies.run(RunOptions.defaults().withStrategy(strategy), folder.resolve("policies"));
        if (expected.containsKey("refused")) {
            assertThat(Policies.errors(result))
                    .extracting(finding -> finding.check().id())
                    .contains((String) expected.get("refused"));
            assertThat(result.verdict()).isEqualTo(Verdict.REFUSED);
            return;
        }
        assertThat(!Policies.findings(result, OverlapCheck.TYPE).isEmpty()).isEqualTo(expected.get("overlap"));
        assertThat(!Policies.findings(result, GapCheck.TYPE).isEmpty()).isEqualTo(expected.getOrDefault("gap", false));
        ModelPolicy policy = ModelPolicy.of(result.policy());
        List<ModelRule> wanted =
                ((List<?>) expected.get("rules")).stream().map(CasesTest::rule).toList();
        List<ModelRule> merged = ModelRule.all(result.merged().rules());
        for (Set<Atom> situation : policy.situations()) {
            assertThat(policy.chain(merged, situation)).isEqualTo(policy.chain(wanted, situation));
        }
        if (strategy.equals("classic")) {
            assertThat(merged)
                    .map(rule -> rule.when() + " " + rule.then())
                    .containsExactlyInAnyOrderElementsOf(wanted.stream()
                            .map(rule -> rule.when() + " " + rule.then())
                            .toList());
        }
    }

    private static ModelRule rule(Object item) {
        Map<?, ?> fields = (Map<?, ?>) item;
        List<?> unless = fields.containsKey("unless") ? (List<?>) fields.get("unless") : List.of();
        Map.Entry<?, ?> then =
                ((Map<?, ?>) fields.get("then")).entrySet().iterator().next();
        return new ModelRule(
                (String) fields.get("id"),
                when(fields),
                unless.stream().map(CasesTest::when).toList(),
                new Atom(then.getKey().toString(), then.getValue().toString()),
                false,
                List.of());
    }

    private static Map<String, Set<String>> when(Object owner) {
        Map<String, Set<String>> conditions = new TreeMap<>();
        if (((Map<?, ?>) owner).get("when") instanceof Map<?, ?> when) {
            when.forEach((name, values) -> conditions.put(
                    name.toString(),
                    (values instanceof List<?> list ? list.stream() : Stream.of(values))
                            .map(Object::toString)
                            .collect(Collectors.toSet())));
        }
        return conditions;
    }
}
