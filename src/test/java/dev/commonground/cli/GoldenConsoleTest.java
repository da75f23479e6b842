package dev.commonground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each transcript under {@code console}. A line {@code --- name} begins a file, and a line {@code $ arguments} a
 * command, which is followed by what it prints and its exit code. {@code -Dgolden.update} rewrites them.
 */
class GoldenConsoleTest {
    @TempDir
    Path folder;

    static List<Path> transcripts() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/console"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void printsWhatItsTranscriptShows(Path transcript) throws IOException {
        StringBuilder actual = new StringBuilder();
        for (String part : Files.readString(transcript).split("(?m)^(?=--- \\S|\\$ )", -1)) {
            String first = part.lines().findFirst().orElse("");
            if (first.startsWith("$ ")) {
                CommandLine run = CommandLine.run(folder, first.substring(2).split(" ", -1));
                actual.append(first + "\n" + run.output() + "[exit " + run.exit() + "]\n");
            } else if (!first.isEmpty()) {
                Policies.write(folder, first.substring(4), part.substring(first.length() + 1));
                actual.append(part);
            }
        }
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(transcript, actual);
        }
        assertThat(actual.toString()).contains("[exit ").isEqualTo(Files.readString(transcript));
    }
}
