package dev.commonground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest {
    @TempDir
    Path folder;

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"init", "init policies", "init a/b --output out"})
    void writesAPolicyThatItsNextStepMergesWithNothingToFix(String command) throws IOException {
        CommandLine init = CommandLine.run(folder, command.split(" ", -1));
        assertThat(init.exit()).as(init.output()).isZero();
        CommandLine next = CommandLine.run(
                folder,
                init.output().strip().replaceFirst("(?s).*: common-ground ", "").split(" ", -1));
        assertThat(next.output())
                .contains("2 teams", "0 errors, 0 warnings", "Proved 1 of 1", "Merged policy: ")
                .doesNotContain("Fix:");
        assertThat(init.output()).contains("--strict");
        assertThat(files())
                .filteredOn(file -> file.toString().matches(".*(rules|vocabulary)\\.yaml"))
                .hasSize(3)
                .allSatisfy(file -> assertThat(file.resolveSibling(
                                Files.readAllLines(file).get(0).replace("# yaml-language-server: $schema=", "")))
                        .content()
                        .contains("Where the change is deployed"));
    }

    @Test
    void theChangeThatItsCommentSuggestsFailsTheBuild() throws IOException {
        CommandLine.run(folder, "init");
        Path release = folder.resolve("release/rules.yaml");
        Files.writeString(release, Files.readString(release).replace("approvals: 1", "approvals: 0"));
        CommandLine check = CommandLine.run(folder, "check");
        assertThat(check.exit()).isOne();
        assertThat(check.output()).contains("guarantee-failed: security/prod-is-reviewed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p", "p/vocabulary.yaml", "p/release/rules.yaml", "p/release"})
    void writesNothingIfAFileIsInTheWay(String name) throws IOException {
        Path mine = Policies.write(folder, name, "mine");
        CommandLine init = CommandLine.run(folder, "init", "p");
        assertThat(init.exit()).isEqualTo(2);
        assertThat(init.output()).contains("`" + name + "` exists");
        assertThat(files()).containsExactly(mine);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void leavesNoPolicyFileIfTheSchemaCannotBeWritten() throws IOException {
        Path mine = Policies.write(folder, "target", "mine");
        assertThat(CommandLine.run(folder, "init", "p").exit()).isEqualTo(2);
        assertThat(files()).containsExactly(mine);
    }

    @Test
    void keepsASchemaAndNamesOtherYaml() throws IOException {
        Path schema = Policies.write(folder, "target/common-ground/policy.schema.json", "mine");
        Policies.write(folder, "compose.yml", "services: {}");
        assertThat(CommandLine.run(folder, "init").output())
                .contains("Kept target", "[WARNING] The folder holds 1 other YAML file.");
        assertThat(schema).hasContent("mine");
    }
}
