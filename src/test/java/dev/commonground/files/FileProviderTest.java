package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import dev.commonground.run.RunOptions;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileProviderTest {
    private static final Map<String, String> FILES = Map.of(
            "vocabulary.yaml", "attributes: {size: integer, fee: integer, ok: boolean}",
            "fees/rules.yaml", "tables: [{id: t, file: tables/fees.csv}]",
            "fees/tables/fees.csv", "size,fee\n< 5,1\n> 5,2\n",
            "fees.old/rules.yaml.txt", "rules: [{id: r, then: ok}]",
            ".hidden/rules.yaml", "rules: [{id: r, then: ok}]",
            "target/rules.yaml", "rules: [{id: r, then: ok}]",
            "module/pom.xml", "<project/>",
            "module/target/rules.yaml", "rules: [{id: r, then: ok}]");

    @TempDir
    Path folder;

    private PolicySources sources() {
        return PolicySources.standalone(folder, folder, List.of(), List.of(), folder.resolve("target"));
    }

    private CheckResult check(FileProvider files) {
        return new Goals(sources(), files, Log.SILENT).inspect(RunOptions.defaults());
    }

    @Test
    void filesInMemoryAreReadLikeThoseOnDisk() throws IOException {
        ListedFiles inMemory = new ListedFiles("");
        FILES.forEach((path, text) ->
                inMemory.add(SourceFile.named(path), () -> new ByteArrayInputStream(text.getBytes(UTF_8))));
        String fromMemory = ConsoleReport.text(check(inMemory));
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Policies.write(folder, file.getKey(), file.getValue());
        }

        assertThat(fromMemory)
                .contains(
                        "There is no answer when size = 5",
                        "`.hidden/rules.yaml` was not read",
                        "`target/rules.yaml` was not read",
                        "`fees.old/rules.yaml.txt` was not read")
                .isEqualTo(ConsoleReport.text(check(new DiskFiles(sources()))));
    }

    @Test
    void unsavedTextReplacesAFileOrAddsOne() throws IOException {
        Path saved = Policies.write(folder, "a.yaml", "attributes: {ok: boolean}");

        CheckResult result = check(new DiskFiles(
                sources(),
                Map.of(
                        saved,
                        "attributes: {fine: boolean}",
                        folder.resolve("b.yaml"),
                        "rules: [{id: r, then: fine}]")));

        assertThat(Policies.answer(result, "fine")).isEqualTo("true");
        assertThat(folder.toFile().list()).containsExactly("a.yaml");
        assertThat(saved).hasContent("attributes: {ok: boolean}");
    }
}
