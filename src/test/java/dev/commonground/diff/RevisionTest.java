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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                Files.createDirectory(repository.resolve("policies")).resolve("a.yaml"), Path.of("../common/a.yaml"));
        commit("common/a.yaml", RULE.formatted("one"));
        Policies.write(repository, "common/a.yaml", RULE.formatted("two"));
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

    private CommandLine gate(Path from, String place, String revision) {
        return CommandLine.run(from, "diff", place, "--against", revision, "--exit-code");
    }

    private static void assertSeesTheChange(CommandLine run) {
        assertThat(run.output()).contains("one → two");
        assertThat(run.exit()).isOne();
    }

    private static void followAdvice(Path directory, CommandLine run) throws IOException {
        assertThat(run.exit()).isEqualTo(2);
        git(
                directory,
                run.output()
                        .replaceFirst("(?s).*: git ", "")
                        .replace("'", "")
                        .strip()
                        .split(" ", -1));
    }

    @Test
    void whatIsAdvisedForATagABranchOrACommitFindsIt() throws IOException {
        commit("a.yaml", RULE.formatted("one"));
        git(repository, "tag", "-am", "release", "v1");
        git(repository, "branch", "old");
        String id = git(repository, "rev-parse", "HEAD").strip();
        commit("a.yaml", RULE.formatted("two"));
        for (String revision : List.of("v1", "refs/tags/v1", "old", "origin/old", "old^0", id, id.substring(0, 9))) {
            Path clone = Files.createTempDirectory(folder, "clone");
            git(folder, "clone", "--depth=1", repository.toUri().toString(), clone.toString());
            followAdvice(clone, gate(clone, ".", revision));
            assertSeesTheChange(gate(clone, ".", revision));
        }
        for (String revision : List.of("main...HEAD", "HEAD~9", "missing", "a b")) {
            assertThat(gate(repository, ".", revision).output())
                    .contains("`" + revision + "`")
                    .doesNotContain("git fetch");
        }
    }

    @Test
    void followsAFolderOrATableThatWasMoved() throws IOException {
        commit("policy/a/rules.yaml", RULE.formatted("one"));
        commit("fees.csv", "zone,fee\nnear,one\n");
        Files.move(repository.resolve("policy"), repository.resolve("policies"));
        Files.move(repository.resolve("fees.csv"), repository.resolve("prices.csv"));
        assertThat(gate(repository, "policies", "HEAD").output())
                .contains("has the policies at policy,", "it is proved");
        commit("policies/a/rules.yaml", RULE.formatted("two"));
        commit("prices.csv", "zone,fee\nnear,two\n");
        assertSeesTheChange(gate(repository, "policies", "HEAD~2"));
        assertSeesTheChange(gate(repository, "prices.csv", "HEAD~2"));
    }

    @Test
    void provesNothingIfItCannotTellWhereThePoliciesCameFrom() throws IOException {
        commit("policy/a.yaml", RULE.formatted("one"));
        git(repository, "rm", "-r", "policy");
        commit("policies/b.yaml", RULE.formatted("two"));
        CommandLine run = gate(repository, "policies", "HEAD~1");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.output()).contains("nothing is proved", "may have been moved from policy/a.yaml");
        assertThat(CommandLine.run(repository, "diff", "policies", "--against", "HEAD~1")
                        .exit())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"policies, policies", "vendor, vendor/rules", "policies/shared, policies"})
    void readsASubmoduleAtTheCommitThatTheRevisionNames(String submodule, String place) throws IOException {
        commit("rules/a.yaml", RULE.formatted("one"));
        commit("rules/a.yaml", RULE.formatted("two"));
        String shared = repository.toString();
        repository = Files.createDirectory(folder.resolve("app"));
        git(repository, "init", "-b", "main");
        git(repository, "-c", "protocol.file.allow=always", "submodule", "add", shared, submodule);
        git(repository.resolve(submodule), "checkout", "HEAD~1");
        commit(".gitignore", "target\n");
        git(repository.resolve(submodule), "checkout", "main");
        assertSeesTheChange(gate(repository, place, "main"));
        assertSeesTheChange(gate(folder, "app/" + place, "main"));
        assertThat(gate(repository.resolve(submodule), ".", "main").exit()).isZero();

        Policies.write(repository, submodule + "/rules/b.yaml", "rules: [{id: r, then: nothing}]\n");
        CommandLine.run(repository, "check", place);
        assertThat(repository.resolve("target/common-ground/report.sarif"))
                .content()
                .contains("\"" + submodule + "/rules/b.yaml\"");
    }

    @Test
    void aPolicyDirectoryThatIsALinkIsFollowedAsTheRevisionHasIt() throws IOException {
        commit("v2/a.yaml", RULE.formatted("two"));
        Path link = Files.createSymbolicLink(repository.resolve("policies"), Path.of("v1"));
        commit("v1/a.yaml", RULE.formatted("one"));
        Files.delete(link);
        Files.createSymbolicLink(link, Path.of("v2"));
        assertSeesTheChange(gate(repository, "policies", "HEAD"));
    }

    @Test
    void namesWhatTheRevisionHasAndWasNotRead() throws IOException {
        commit("policies/b.yaml.txt", RULE.formatted("two"));
        commit("policies/a.yaml", RULE.formatted("one"));
        assertThat(gate(repository, "policies", "HEAD").output())
                .contains("the same on both sides, b.yaml.txt", "it is proved");
        Path link = Files.createSymbolicLink(
                repository.resolve("policies/more"), Files.createDirectory(folder.resolve("outside")));
        commit("README", "");
        Files.delete(link);
        CommandLine run = gate(repository, "policies", "HEAD");
        assertThat(run.output()).contains("on the earlier side, more: it is a link that leads out of the repository");
        assertThat(run.exit()).isOne();
    }

    @Test
    void readsATableThroughTheFilterOfGitLfs() throws IOException {
        commit(".gitattributes", "*.csv filter=stored\n");
        commit("fees.csv", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 17\n");
        Policies.write(repository, "fees.csv", "zone,fee\nnear,two\n");
        assertThat(gate(repository, "fees.csv", "HEAD").output())
                .contains("it holds only a Git LFS pointer for `fees.csv`");
        git(repository, "config", "filter.stored.smudge", "printf 'zone,fee\\nnear,one\\n'");
        assertSeesTheChange(gate(repository, "fees.csv", "HEAD"));
    }

    @Test
    void readsNamesThatAreNotAsciiWithNoLocale() throws IOException {
        commit(
                "a.yaml",
                "attributes: {zone: [near], fee: [one, two]}\ntables: [{id: fees, file:  \"geb\\u00fchr.csv\"}]\n");
        // The shell makes the names, since this JVM may have no locale either.
        ProcessBuilder script = new ProcessBuilder(
                "sh",
                "-ec",
                """
table=$(printf 'geb\\303\\274hr.csv')
printf 'zone,fee\\nnear,one\\n' > "$table"
git add -A
git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm change
printf 'zone,fee\\nnear,two\\n' > "$table"
LC_ALL=C "$0" -cp "$1" dev.commonground.cli.Main diff . --against HEAD
""",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"));
        Process run =
                script.directory(repository.toFile()).redirectErrorStream(true).start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).containsPattern("fee one .* two always");
    }

    @Test
    void takesNoOptionForARevision() throws IOException {
        commit("a.yaml", RULE.formatted("one"));
        assertThat(CommandLine.run(repository, "diff", "--against=--all").output())
                .contains("has no revision `--all`");
    }
}
