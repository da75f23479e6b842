package dev.commonground.read.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.commonground.cli.Main;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit, the refusal needs no more than a small heap. */
class LimitsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> excesses() {
        String laughs = IntStream.range(0, 25)
                .mapToObj(i -> "  - &a" + (i + 1) + " [*a" + i + ", *a" + i + ", *a" + i + "]\n")
                .collect(Collectors.joining("", "exclusive:\n  - &a0 [x]\n", ""));
        String lists =
                IntStream.range(0, 40).mapToObj(i -> "a" + i + ": [x, y]").collect(Collectors.joining(", "));
        return Stream.of(
                arguments("", "# a comment of some length\n", 10_000_000, "larger than the limit of 256 MB"),
                arguments("rules: ", "[", 5_000_000, "nested deeper than the limit of 32"),
                arguments("rules:\n  ", "- ", 5_000_000, "nested deeper than the limit of 32"),
                arguments("team: ", "x", 50_000_000, "longer than the limit of 65,536"),
                arguments("#", "x", 50_000_000, "longer than the limit of 65,536"),
                arguments("team: |\n", "  a line of text\n", 3_000_000, "longer than the limit of 65,536"),
                arguments(laughs, "", 0, "aliases expand past the limit"),
                arguments(
                        "attributes: {x: boolean, " + lists.replace("y]", "y, z]")
                                + "}\nrules: {id: r, then: x, when: {" + lists + "}}",
                        "",
                        0,
                        "value lists expand past the limit"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("excesses")
    void isRefused(String start, String repeated, int times, String cause) throws IOException, InterruptedException {
        try (Writer out = Files.newBufferedWriter(folder.resolve("a.yaml"))) {
            out.write(start);
            for (int i = 0; i < times; i += 1_000) {
                out.write(repeated.repeat(1_000));
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        "--strategy=classic")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .containsPattern("a.yaml:\\d+:\\d+: invalid")
                .contains(cause);
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aFilePastTheLibrarysOwnLimitIsRead() {
        String rules = IntStream.range(0, 70)
                .mapToObj(i -> "  - {id: r" + i + ", then: x, description: " + "d".repeat(65_536) + "}\n")
                .collect(Collectors.joining());
        assertThat(Policies.run("attributes: {x: boolean}\nrules:\n" + rules)
                        .totals()
                        .rules())
                .isEqualTo(70);
    }
}
