package dev.commonground.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.PolicyException;
import dev.commonground.check.CheckResult;
import dev.commonground.check.FinalExposedCheck;
import dev.commonground.check.NarrowedCheck;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.load.MergedReader;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The files under {@code format-1} are never rewritten: every later release must still read them, whole. */
class FormatOneTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"complete.yaml", "complete.json", "classic.yaml", "classic.json"})
    void aMergedPolicyLosesNothing(String name) throws IOException {
        MergedReader.Loading loading =
                MergedReader.load(Policies.file(name, Files.readAllBytes(FOLDER.resolve("merged-" + name))));
        assertThat(loading.errors()).isEmpty();
        assertThat(Policies.yaml(loading.merged(), MergedFormat.ONE))
                .isEqualTo(Files.readString(FOLDER.resolve("merged-" + name.replace("json", "yaml"))));
    }

    @Test
    void aPolicyFileKeepsItsMeaning() throws IOException {
        CheckResult result = Policies.run(
                RunOptions.defaults(), Policies.files("policy.yaml", Files.readString(FOLDER.resolve("policy.yaml"))));
        assertThat(result.findings()).map(Finding::check).containsOnly(NarrowedCheck.TYPE, FinalExposedCheck.TYPE);
        assertThat(result.findings()).allMatch(finding -> finding.severity() == Severity.NOTE);
        assertThat(Policies.yaml(result)).isEqualTo(Files.readString(FOLDER.resolve("merged-complete.yaml")));
        assertThat(Policies.json(result)).isEqualTo(Files.readString(FOLDER.resolve("merged-complete.json")));
        assertThat((Object) new Yaml().load(Policies.json(result))).isEqualTo(new Yaml().load(Policies.yaml(result)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json"})
    void aMergedPolicyThatIsCutShortIsRefused(String type) throws IOException {
        String whole = Files.readString(FOLDER.resolve("merged-complete." + type));
        for (int end = 0; end < whole.indexOf("dropped"); end++) {
            String part = whole.substring(0, end);
            assertThatThrownBy(() -> Policies.load(part)).isInstanceOf(PolicyException.class);
        }
    }
}
