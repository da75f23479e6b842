package dev.commonground.cli;

import dev.commonground.diagnostic.Severity;
import dev.commonground.report.Log;
import dev.commonground.report.LogCommands;
import java.io.PrintWriter;
import java.util.Objects;

/** Sends a run's messages to standard output. */
final class Terminal implements Log {
    private final PrintWriter out;
    private final boolean colour;

    Terminal(PrintWriter out, boolean colour) {
        this.out = out;
        this.colour = colour;
    }

    /** From Java 22 on there may be a console although output is redirected. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean wantsColour() {
        java.io.Console console = System.console();
        if (console == null
                || !Objects.toString(System.getenv("NO_COLOR"), "").isEmpty()
                || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void write(Severity level, String text) {
        String label = switch (level) {
            case ERROR -> label("ERROR", "1;31");
            case WARNING -> label("WARNING", "1;33");
            case NOTE, OFF -> "";
        };
        writeRaw(label + LogCommands.disarm(text) + "\n");
    }

    private String label(String word, String code) {
        return colour ? "[\u001b[" + code + "m" + word + "\u001b[0m] " : "[" + word + "] ";
    }

    @Override
    public void writeRaw(String lines) {
        out.print(lines);
        out.flush();
    }
}
