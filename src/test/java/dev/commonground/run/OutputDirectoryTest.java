package dev.commonground.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.files.FolderLock;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is in the output directory is all from one run, the last. */
class OutputDirectoryTest {
    private static final String POLICY = "attributes: {x: boolean}\nrules: [{id: a, then: x}%s]";

    @TempDir
    Path folder;

    @BeforeEach
    void runOnce() throws IOException {
        Policies.write(folder, "good/t.yaml", POLICY.formatted(""));
        Policies.write(folder, "bad/t.yaml", POLICY.formatted(", {id: b, then: not x}"));
        assertThat(run("merge good --reports junit,markdown,github")).isZero();
        assertThat(files()).hasSize(8);
    }

    private int run(String line) {
        return CommandLine.run(folder, (line + " --output out").split(" ", -1)).exit();
    }

    private List<String> files() {
        return List.of(folder.resolve("out").toFile().list());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check good", "merge bad"})
    void aLaterRunLeavesOnlyItsOwnFiles(String line) throws IOException {
        Policies.write(folder, "out/.merged-policy.json.0123456789abcdef", "left by a run that was killed");
        Policies.write(folder, "out/executions/second/report.json", "{}");
        run(line);
        assertThat(files()).containsExactlyInAnyOrder("report.json", "report.sarif", "report.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "merge nowhere",
                "merge good --strategy fast",
                "check --nonsense good",
                "merge good --solver-budget x"
            })
    void aRunThatStopsEarlyLeavesNothing(String line) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(files()).isEmpty();
    }

    @Test
    void explainAndHelpLeaveItAlone() {
        run("explain good --rule t/a");
        run("merge --help");
        assertThat(files()).hasSize(8);
    }

    @Test
    void theUsersOwnFilesStay() throws IOException {
        Path notes = Policies.write(folder, "out/report.md", "My notes");
        run("check good");
        assertThat(notes).hasContent("My notes");
    }

    @Test
    void aRunThatCannotWriteEverythingLeavesNothing() throws IOException {
        Files.delete(folder.resolve("out/report.html"));
        Policies.write(folder, "out/report.html/in-the-way", "");
        assertThat(run("merge good")).isEqualTo(2);
        assertThat(files()).containsExactly("report.html");
    }

    @Test
    void runsAtOnceDoNotMix() throws IOException {
        for (int round = 0; round < 20; round++) {
            List<CompletableFuture<Integer>> runs = Stream.of("merge good", "merge bad", "merge good", "merge bad")
                    .map(line -> CompletableFuture.supplyAsync(() -> run(line), job -> new Thread(job).start()))
                    .toList();
            assertThat(runs).map(CompletableFuture::join).containsExactly(0, 1, 0, 1);
            String status =
                    JsonTree.of(folder.resolve("out/report.json")).get("status").asString();
            assertThat(folder.resolve("out/report.html")).content().contains("Common Ground: " + status);
            assertThat(files()).hasSize(status.equals("passed") ? 5 : 3);
        }
    }

    @Test
    void anotherProcessWaitsForTheLock() throws Exception {
        Path marker = folder.resolve("out/marker");
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Holder.class.getName(),
                        marker.toString())
                .start();
        assertThat(other.getInputStream().read()).isEqualTo('!');
        FolderLock.whileHeld(folder.resolve("out"), () -> assertThat(marker).exists());
        assertThat(other.waitFor()).isZero();
    }

    /** Says that it holds the lock, and leaves a marker just before it lets go. */
    static final class Holder {
        public static void main(String[] arguments) {
            Path marker = Path.of(arguments[0]);
            FolderLock.whileHeld(marker.getParent(), () -> {
                System.out.println("!");
                try {
                    Thread.sleep(300);
                    Files.createFile(marker);
                } catch (IOException | InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            });
        }
    }

    @Test
    void aPolicyWhoseFormatOneWouldPassTheLimitIsWrittenInFormatTwo() throws IOException {
        String values = IntStream.range(0, 1_000)
                .mapToObj(i -> "v".repeat(1_000) + i)
                .collect(Collectors.joining(", ", "[", "]"));
        Policies.write(
                folder,
                "large/t.yaml",
                "attributes: {v: " + values + ", n: ["
                        + IntStream.range(0, 70).mapToObj(i -> "n" + i).collect(Collectors.joining(", "))
                        + "], x: boolean}\nrules:\n"
                        + IntStream.range(0, 70)
                                .mapToObj(i -> "- {id: r" + i + ", when: {n: n" + i + ", v: {not: " + "v".repeat(1_000)
                                        + i + "}}, then: x}\n")
                                .collect(Collectors.joining()));
        assertThat(run("merge large")).isZero();
        assertThat(files()).hasSize(5);
        for (String type : OutputDirectory.MERGED_TYPES) {
            assertThat(Files.readString(folder.resolve("out/merged-policy." + type)))
                    .containsPattern("format\"?: 2")
                    .hasSizeLessThan(2 << 20);
        }
    }
}
