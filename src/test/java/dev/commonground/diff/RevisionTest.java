package dev.commonground.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.CommonGround;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionTest {
    private static final String RULE = "attributes: {review: [one, two]}\nrules: [{id: r, then: {review: %s}}]\n";

    @TempDir
    Path folder;

    private Path repository;

    private static String git(Path directory, String... arguments) throws IOException {
        Process git = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        "git",
                                        "-c",
                                        "user.name=test",
                                        "-c",
                                        "user.email=test@example.com",
                                        "-c",
                                        "commit.gpgsign=false"),
                                Stream.of(arguments))
                        .toList())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    private void commit(String file, String text) throws IOException {
        Policies.write(repository, file, text);
        git(repository, "add", "-A");
        git(repository, "commit", "-m", "change");
    }

    @BeforeEach
    void start() throws IOException {
        repository = Files.createDirectory(folder.resolve("origin"));
        git(repository, "init", "-b", "main");
        commit(".gitignore", "target\n");
    }

    @Test
    void comparesWithARevisionAndTouchesNothing() throws IOException {
        commit("the policies/a/rules.yaml", RULE.formatted("one"));
        Policies.write(repository, "the policies/a/rules.yaml", RULE.formatted("two"));
        String status = git(repository, "status", "--porcelain");
        assertThat(CommandLine.run(repository, "diff", "the policies", "--against", "main")
                        .output())
                .contains("review one → two always: was a/r, now a/r");
        assertThat(CommonGround.policies(repository.resolve("the policies"))
                        .diffAgainst("HEAD")
                        .orElseThrow()
                        .changes())
                .hasSize(1);
        assertThat(git(repository, "status", "--porcelain")).isEqualTo(status);
    }

    @Test
    void comparesOneTable() throws IOException {
        commit("fees.csv", "zone,fee\nnear,1\nfar,2\n");
        Policies.write(repository, "fees.csv", "zone,fee\nnear,1\nfar,3\n");
        assertThat(CommandLine.run(repository, "diff", "fees.csv", "--against", "HEAD")
                        .output())
                .contains("fee 2 → 3 when zone = far");
    }

    @Test
    void passesWithANoteIfTheRevisionHasNoPolicies() throws IOException {
        Policies.write(repository, "policies/a.yaml", RULE.formatted("one"));
        CommandLine run = CommandLine.run(repository, "diff", "policies", "--against", "HEAD", "--exit-code");
        assertThat(run.exit()).isZero();
        assertThat(run.output()).contains("There is nothing to compare against");
    }

    @Test
    void aShallowCloneIsToldWhatToFetchAndThatWorks() throws IOException {
        commit("a.yaml", RULE.formatted("one"));
        git(repository, "checkout", "-b", "topic");
        commit("a.yaml", RULE.formatted("two"));
        git(folder, "clone", "--depth=1", repository.toUri().toString(), "clone");
        Path clone = folder.resolve("clone");
        for (String revision : List.of("HEAD~1", "origin/main")) {
            CommandLine run = CommandLine.run(clone, "diff", "--against", revision);
            assertThat(run.exit()).isEqualTo(2);
            git(
                    clone,
                    run.output()
                            .replaceFirst("(?s).*fetch it with: git ", "")
                            .strip()
                            .split(" ", -1));
            assertThat(CommandLine.run(clone, "diff", "--against", revision).output())
                    .contains("one → two");
        }
    }

    @Test
    void followsALinkWithinTheRevisionAndRefusesOneOutOfIt() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectory(repository.resolve("policies")).resolve("a.yaml"), Path.of("../shared/a.yaml"));
        commit("shared/a.yaml", RULE.formatted("one"));
        Policies.write(repository, "shared/a.yaml", RULE.formatted("two"));
        assertThat(CommandLine.run(repository, "diff", "policies", "--against", "HEAD")
                        .output())
                .contains("one → two");
        Files.createSymbolicLink(
                repository.resolve("policies/b.yaml"), Policies.write(folder, "b.yaml", "rules: []\n"));
        commit("README", "");
        assertThat(CommandLine.run(repository, "diff", "policies", "--against", "HEAD")
                        .output())
                .contains("`policies/b.yaml` in the revision `HEAD` leads out of the repository");
    }

    @Test
    void takesNoOptionForARevision() throws IOException {
        commit("a.yaml", RULE.formatted("one"));
        assertThat(CommandLine.run(repository, "diff", "--against=--all").output())
                .contains("has no revision `--all`");
    }
}
