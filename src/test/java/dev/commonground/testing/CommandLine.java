package dev.commonground.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** One run of the command line: its exit code, and all that it printed. */
public record CommandLine(int exit, String output) {
    public static CommandLine run(Path workingDirectory, String... arguments) {
        return withInput("", workingDirectory, arguments);
    }

    public static CommandLine withInput(String input, Path workingDirectory, String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        int exit = Main.run(
                arguments, workingDirectory, new ByteArrayInputStream(input.getBytes(UTF_8)), writer, writer, false);
        return new CommandLine(exit, output.toString());
    }
}
