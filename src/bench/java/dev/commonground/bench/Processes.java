package dev.commonground.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Times whole processes. */
final class Processes {
    /** A command, and a text that its output must hold for the run to count. */
    record Command(List<String> words, String expected) {}

    private final Path log;

    Processes(Path log) {
        this.log = log;
    }

    /** The median seconds of each command. They take turns, so that a busy moment falls on all alike. */
    double[] medians(int rounds, Command... commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < commands.length; i++) {
                seconds[i][round] = time(commands[i]);
            }
        }
        return Arrays.stream(seconds).mapToDouble(Processes::median).toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    double time(Command command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int exit = new ProcessBuilder(command.words())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exit != 0 || !lastOutput().contains(command.expected())) {
            throw new IllegalStateException(
                    command.words() + " did not end with `" + command.expected() + "`; see " + log);
        }
        return seconds;
    }

    String lastOutput() throws IOException {
        return Files.readString(log);
    }
}
