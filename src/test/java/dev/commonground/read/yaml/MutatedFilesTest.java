package dev.commonground.read.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.PolicyException;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Verdict;
import dev.commonground.model.RandomPolicies;
import dev.commonground.report.ReportFormat;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a result or a finding with a place, and never an exception. */
class MutatedFilesTest {
    private static final List<String> PIECES = List.of(
            "!",
            "&a ",
            "*a",
            "<<: ",
            "- ",
            ": ",
            "? ",
            "[",
            "]",
            "{",
            "}",
            ",",
            "'",
            "\"",
            "\\",
            "\\u12",
            "\\UFFFFFFFF",
            "\\ud800",
            "#",
            "|",
            ">",
            "%",
            "\t",
            "\n",
            "\r",
            "  ",
            "\n---\n",
            "\n...\n",
            "not ",
            "~",
            "\u0000",
            "\uFEFF",
            "😀",
            "/*",
            "final: true",
            "{}",
            "[]");

    private static byte[] mutate(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && changed.length() > 0; edits--) {
            int from = random.nextInt(changed.length());
            int to = Math.min(changed.length(), from + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> changed.delete(from, to);
                case 1 -> changed.insert(random.nextInt(changed.length()), changed.substring(from, to));
                case 2 -> changed.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
                default -> changed.insert(from, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        byte[] bytes = changed.toString().getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16LE : UTF_8);
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    @Test
    void policyFiles() throws IOException {
        String original = Files.readString(Path.of("src/test/resources/format-1/policy.yaml"));
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        for (int seed = 0; seed < 2 * RandomPolicies.SEEDS; seed++) {
            byte[] bytes = mutate(original, new Random(seed));
            long lines = 1
                    + IntStream.range(0, bytes.length)
                            .filter(at -> bytes[at] == '\n' || bytes[at] == '\r')
                            .count();
            CheckResult result = Policies.run(RunOptions.defaults(), List.of(Policies.file("a.yaml", bytes)));
            assertThat(result.merged() != null || !Policies.errors(result).isEmpty())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(result.findings())
                    .as("seed %d", seed)
                    .allMatch(finding -> finding.place().line() >= 1
                            && finding.place().line() <= lines
                            && finding.place().column() >= 1);
            if (result.merged() != null) {
                assertThat(Policies.load(Policies.yaml(result)).decide(Map.of()))
                        .as("seed %d", seed)
                        .hasToString(Policies.load(Policies.json(result))
                                .decide(Map.of())
                                .toString());
            }
            assertThat(Policies.report(List.of(ReportFormat.values()).get(seed % ReportFormat.values().length), result))
                    .doesNotContain("Exception");
            seen.add(result.verdict());
        }
        assertThat(seen).contains(Verdict.REFUSED, Verdict.CONSISTENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json"})
    void mergedPolicies(String type) throws IOException {
        String original = Files.readString(Path.of("src/test/resources/format-1/merged-complete." + type));
        for (int seed = 0; seed < RandomPolicies.SEEDS; seed++) {
            try {
                assertThat(MergedPolicy.load(new ByteArrayInputStream(mutate(original, new Random(seed))))
                                .decide(Map.of())
                                .toString())
                        .startsWith("[");
            } catch (PolicyException refused) {
                assertThat(refused).as("seed %d", seed).hasMessageFindingMatch("^merged policy:\\d+:\\d+: ");
            }
        }
    }
}
