package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Wording;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    private static final String POLICY = "attributes: {x: boolean}\nrules: {id: r, then: x}";

    @TempDir
    Path folder;

    private PolicySources sources(Path directory, List<String> includes, List<String> excludes) {
        return PolicySources.standalone(directory, folder, includes, excludes, folder.resolve("out"));
    }

    private PolicySources sources(String name) {
        return sources(Path.of(name), List.of(), List.of());
    }

    private List<String> found(List<String> includes, List<String> excludes) {
        PolicySources sources = sources(folder, includes, excludes);
        return FileFinder.find(sources, new DiskFiles(sources)).files().stream()
                .map(file -> file.source().path())
                .toList();
    }

    @Test
    void findsPoliciesButNoOutputOrHiddenFile() throws IOException {
        for (String name : List.of(
                "a.YML",
                "b/c.yaml",
                "b/target/d.yaml",
                "e.json",
                "f.txt",
                ".git/g.yaml",
                "target/h.yaml",
                "out/i.yaml")) {
            Policies.write(folder, name, "");
        }
        assertThat(found(List.of(), List.of())).containsExactly("a.YML", "b/c.yaml", "b/target/d.yaml");
        assertThat(found(List.of("**/*.json", "b/*.yaml"), List.of())).containsExactly("b/c.yaml", "e.json");
        assertThat(found(List.of(), List.of("**/d.yaml", "?.YML"))).containsExactly("b/c.yaml");
        assertThat(found(List.of(), List.of("b/"))).containsExactly("a.YML");
    }

    @Test
    void aLoopOfLinksEndsAndNoFileIsReadTwice() throws IOException {
        Path file = Policies.write(folder, "z/rules.yaml", POLICY);
        Files.createSymbolicLink(folder.resolve("z/loop"), folder);
        Files.createSymbolicLink(folder.resolve("alias.yaml"), file);
        assertThat(found(List.of(), List.of())).containsExactly("z/rules.yaml");
    }

    @Test
    void aBrokenLinkIsAnError() throws IOException {
        Files.createSymbolicLink(folder.resolve("a.yaml"), folder.resolve("gone"));
        assertThat(Policies.errors(Policies.run(RunOptions.defaults(), folder)))
                .map(Wording::title)
                .containsExactly("the file cannot be read: it, or what it links to, does not exist");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Policies.write(folder, "report.json", "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(UsageException.class)
                .hasMessageEndingWith("disk full");
        assertThat(folder.toFile().list()).containsExactly("report.json");
        assertThat(file).hasContent("old");
    }

    @Test
    void aBundleIsReproducibleAndNeedsNoVocabulary() throws IOException {
        Path file = Policies.write(folder, "team/a.yaml", "rules: {id: r, then: x, yieldsTo: elsewhere/*}");
        assertThat(new Goals(sources("team"), Log.SILENT).bundle(folder.resolve("one.zip")))
                .isTrue();
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        new Goals(sources("team"), Log.SILENT).bundle(folder.resolve("two.zip"));
        assertThat(folder.resolve("one.zip")).hasSameBinaryContentAs(folder.resolve("two.zip"));

        Files.writeString(file, "rules: {id: r, then: x, when: }");
        assertThat(new Goals(sources("team"), Log.SILENT).bundle(folder.resolve("one.zip")))
                .isFalse();
        assertThat(folder.resolve("one.zip")).doesNotExist();
    }

    private List<String> errorsOf(Path zip) {
        CheckResult result = new Goals(
                        sources("none")
                                .with(new PolicySources.Dependencies(
                                        List.of(new PolicySources.Bundle("g:a:1", zip)), List.of(), false)),
                        Log.SILENT)
                .inspect(RunOptions.defaults());
        return Policies.errors(result).stream().map(Wording::headline).toList();
    }

    @Test
    void anArchiveIsHeldToTheLimits() throws IOException {
        Path zip = folder.resolve("large.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry("a.yaml"));
            byte[] megabyte = "\n".repeat(1 << 20).getBytes(UTF_8);
            for (int i = 0; i < 257; i++) {
                out.write(megabyte);
            }
        }
        assertThat(errorsOf(zip))
                .containsExactly("g:a:1!/a.yaml:1:1: invalid: the file is larger than the limit of 256 MB");
    }

    @Test
    void aDamagedArchiveIsAnError() throws IOException {
        assertThat(errorsOf(Policies.write(folder, "bad.zip", "no zip")))
                .singleElement()
                .asString()
                .contains("g:a:1", "cannot be read");
    }
}
