package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.MergedPolicy;
import dev.commonground.PolicyException;
import dev.commonground.check.CheckResult;
import dev.commonground.load.MergedReader;
import dev.commonground.merged.WholePolicy;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.RandomPolicies;
import dev.commonground.policy.MergedRules;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class FormatTwoTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-2");

    private static CheckResult sample() throws IOException {
        return Policies.run(
                RunOptions.defaults(), Policies.files("policy.yaml", Files.readString(FOLDER.resolve("policy.yaml"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json"})
    void isWrittenAsTheSampleShowsAndLoadsWhole(String type) throws IOException {
        String text = Files.readString(FOLDER.resolve("merged." + type));
        assertThat(type.equals("yaml") ? Policies.yaml(sample()) : Policies.json(sample()))
                .isEqualTo(text);
        MergedReader.Loading loading = MergedReader.load(Policies.file("merged", text.getBytes(UTF_8)));
        assertThat(Policies.yaml(loading.merged(), MergedFormat.TWO)).isEqualTo(Policies.yaml(sample()));
    }

    @Test
    void yamlAndJsonHaveTheSameContent() throws IOException {
        assertThat((Object) new Yaml().load(Policies.json(sample())))
                .isEqualTo(new Yaml().load(Policies.yaml(sample())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json"})
    void isRefusedWhereverItIsCut(String type) throws IOException {
        byte[] whole = Files.readAllBytes(FOLDER.resolve("merged." + type));
        for (int end = 0; end < whole.length; end++) {
            ByteArrayInputStream part = new ByteArrayInputStream(whole, 0, end);
            assertThatThrownBy(() -> MergedPolicy.load(part), "cut at %d", end).isInstanceOf(PolicyException.class);
        }
    }

    @Test
    void isRefusedIfARuleIsLost() throws IOException {
        String text = Files.readString(FOLDER.resolve("merged.json")).replaceFirst("(?m)^ +\\{\"id\".*\n", "");
        assertThatThrownBy(() -> Policies.load(text)).hasMessageContaining("not what its `end` says");
    }

    @Test
    void anOrderedListIsLinearThoughEveryRowOverlapsEveryOther() {
        IntUnaryOperator size =
                rows -> Policies.yaml(Policies.run("wins: first\nattributes: {n: integer, out: integer}\nrules:\n"
                                + IntStream.range(1_000, 1_000 + rows)
                                        .mapToObj(i -> "- {id: r" + i + ", when: {n: '<= " + i + "'}, then: {out: " + i
                                                + "}}\n")
                                        .collect(Collectors.joining())))
                        .length();
        assertThat(size.applyAsInt(800)).isLessThan(size.applyAsInt(100) * 9);
    }

    @Test
    void aPlainPolicyDecidesAlikeInBothFormats() {
        for (int seed = 0; seed < 300; seed++) {
            ModelPolicy policy = RandomPolicies.small(seed);
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files());
            if (result.isMerged()) {
                String second =
                        Policies.text(out -> MergedJson.write(new WholePolicy(result.merged()), MergedFormat.TWO, out));
                MergedRules loaded = MergedReader.load(Policies.file("merged", second.getBytes(UTF_8)))
                        .merged();
                assertThat(Policies.yaml(loaded, MergedFormat.ONE)).isEqualTo(Policies.yaml(result));
            }
        }
    }
}
