package dev.commonground.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.commonground.MergedPolicy;
import dev.commonground.check.Checks;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.model.typed.TypedPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(MergedPolicy.class.getResourceAsStream("policy.schema.json"));

    @Test
    void acceptsEveryCleanFixture() throws IOException {
        try (Stream<Path> resources = Files.walk(Path.of("src/test/resources"));
                Stream<Path> builds = Files.walk(Path.of("it"))) {
            List<Path> policies = Stream.concat(resources, builds)
                    .filter(file -> file.toString().matches(".*(policies.*|policy)\\.yaml")
                            && !file.toString().matches(".*(target|format-1.(samples|bundle)).*"))
                    .toList();
            assertThat(policies).hasSizeGreaterThan(50);
            for (Path file : policies) {
                for (String document : Files.readString(file).split("(?m)^---$", -1)) {
                    assertThat(SCHEMA.validate(document, InputFormat.YAML))
                            .as("%s", file)
                            .isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule: []",
                "format: 2",
                "rules: [{id: r}]",
                "rules: [{id: r, then: x, wehn: a}]",
                "rules: [{id: r, then: x, when: }]",
                "rules: [{id: r, then: {}}]",
                "rules: [{id: r, then: x, when: {env: []}}]",
                "attributes: {env: []}",
                "wins: highest",
                "attributes: {n: {type: int}}",
                "attributes: {n: {min: 1}}",
                "rules: [{id: r, then: x, unless: {}}]",
                "rules: [{id: r, then: x, when: {n: {gte: 1}}}]",
                "rules: [{id: r, then: x, when: {anyOf: []}}]",
                "examples: [{given: a}]"
            })
    void rejectsMistakes(String text) {
        assertThat(SCHEMA.validate(text, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void acceptsEveryFormOfCondition() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(new TypedPolicy(seed, true).files.values())
                    .allSatisfy(text -> assertThat(SCHEMA.validate(text, InputFormat.YAML))
                            .as(text)
                            .isEmpty());
        }
    }

    static List<CheckType> checks() {
        return Checks.TYPES;
    }

    @ParameterizedTest
    @MethodSource("checks")
    void knowsWhichChecksCanBeAccepted(CheckType check) {
        assertThat(SCHEMA.validate("rules: {id: r, then: x, accept: {" + check.id() + ": Why.}}", InputFormat.YAML)
                        .isEmpty())
                .isEqualTo(check.isAcceptable());
    }
}
