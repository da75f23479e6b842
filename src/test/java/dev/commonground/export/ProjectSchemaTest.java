package dev.commonground.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectSchemaTest {
    private static final String VOCABULARY = """
            attributes:
              env: {values: [dev, prod], description: Where it runs}
              hotfix: boolean
              risk: {values: [low, "very (high)"], ordered: true}
              code: [010, NO, "1.10"]
              lines: integer
              due: date
              path: text
              labels: {type: set, values: [docs, urgent]}
            """;

    @TempDir
    Path folder;

    private Schema schema() throws IOException {
        CommandLine run = CommandLine.run(folder, "schema");
        assertThat(run.exit()).as(run.output()).isZero();
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(Files.readString(written()));
    }

    private Path written() {
        return folder.resolve("target/common-ground/policy.schema.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {env: prod}                       | {env: prodd}
            {env: [dev, prod]}                | {evn: [dev, prod]}
            {env: {not: [dev]}}               | {env: {not: [deb]}}
            {env: {allOf: [dev]}}             | {env: {atLeast: dev}}
            [not hotfix, {env: dev}]          | [not hotfx, {env: dev}]
            hotfix                            | env
            {hotfix: 'yes'}                   | {hotfix: ture}
            {anyOf: [hotfix, {env: dev}]}     | {anyOf: [hotfix, {env: de}]}
            {risk: '>= very (high)'}          | {risk: '>= very high'}
            {risk: '[low..very (high))'}      | {risk: 'lwo..very (high)'}
            {risk: {above: low}}              | {risk: {above: lo}}
            {code: [1.10, NO, '010']}         | {code: [1.2]}
            {lines: [3, '< 0', '(5..9]']}     | {lines: many}
            {lines: 1e3}                      | {lines: 1.5}
            {due: '>= 2026-03-01'}            | {due: today}
            {path: 'src/**'}                  | {path: {has: src}}
            {labels: {has: docs, only: [docs]}} | {labels: {has: dosc}}
            """)
    void underlinesWhatTheBuildRefuses(String right, String wrong) throws IOException {
        Policies.write(folder, "vocabulary.yaml", VOCABULARY + "  out: boolean\n");
        Schema schema = schema();
        for (String when : List.of(right, wrong)) {
            String rule = "rules: [{id: r, when: " + when + ", then: out}]";
            boolean isRight = when.equals(right);
            assertThat(schema.validate(rule, InputFormat.YAML).isEmpty())
                    .as(rule)
                    .isEqualTo(isRight);
            assertThat(Policies.runIn(folder, "a.yaml", rule).isMerged())
                    .as(rule)
                    .isEqualTo(isRight);
        }
    }

    @Test
    void takesEveryFormOfConditionOnEveryType() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            TypedPolicy policy = new TypedPolicy(seed, true);
            policy.addGuarantees(2);
            for (Map.Entry<String, String> file : policy.files.entrySet()) {
                Policies.write(folder, file.getKey(), file.getValue());
            }
            Schema schema = schema();
            assertThat(policy.files.values())
                    .allSatisfy(text -> assertThat(schema.validate(text, InputFormat.YAML))
                            .as("%s", policy)
                            .isEmpty());
        }
    }

    @Test
    void checksFactsAndShowsDescriptions() throws IOException {
        Policies.write(folder, "vocabulary.yaml", VOCABULARY);
        Schema schema = schema();
        assertThat(schema.validate("examples: {given: {labels: [], lines: 3}, expect: hotfix}", InputFormat.YAML))
                .isEmpty();
        assertThat(schema.validate("examples: {given: {env: [dev, prod]}, expect: hotfix}", InputFormat.YAML))
                .isNotEmpty();
        assertThat(JsonTree.of(written())
                        .at("/definitions/conditionMap/properties/env/description")
                        .asString())
                .isEqualTo("Where it runs\n\nenv: [dev, prod]");
    }

    @Test
    void isWrittenInSpiteOfMistakesAndOutlivesOtherRuns() throws IOException {
        Policies.write(folder, "vocabulary.yaml", VOCABULARY + "rules: [{id: r, then: {env: prodd}}]");
        assertThat(CommandLine.run(folder, "schema").output())
                .contains("[WARNING] These policies have errors", "Schema of 8 attributes");
        assertThat(CommandLine.run(folder, "merge").output()).doesNotContain("unread");
        assertThat(written()).content().contains("\"prod\"");
    }

    @Test
    void withNoVocabularyItIsTheGeneralOne() throws IOException {
        assertThat(CommandLine.run(folder, "schema").exit()).isEqualTo(2);
        Policies.write(folder, "a.yaml", "rules: [{id: r, then: declaredElsewhere}]");
        assertThat(CommandLine.run(folder, "schema").output()).contains("takes any name");
        assertThat(JsonTree.of(written())).isEqualTo(JsonTree.of(Path.of("docs/policy.schema.json")));
    }
}
