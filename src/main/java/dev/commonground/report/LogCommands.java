package dev.commonground.report;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps a CI system from taking users' text in its log for a command. */
public final class LogCommands {
    /** Azure Pipelines, TeamCity and older GitHub runners obey these anywhere in a line. */
    private static final Pattern ANYWHERE = Pattern.compile("(?<=#)#(?=\\w*\\[)|(?<=travis_(fold|time)):");

    /** GitHub Actions and Buildkite obey these at the start of one. */
    private static final Pattern AT_START = Pattern.compile("(?mU)^\\s*:(?=:)|^[-+~^](?=[-+~^]{2} )");

    private LogCommands() {}

    public static String disarm(String lines) {
        return escape(AT_START, disarmWithin(lines));
    }

    /** Disarms the text within a line that begins with one of our own commands. */
    static String disarmWithin(String line) {
        return line.contains("##") || line.contains("travis_") ? escape(ANYWHERE, line) : line;
    }

    private static String escape(Pattern command, String text) {
        return command.matcher(text).replaceAll(match -> {
            int last = match.group().length() - 1;
            return match.group().substring(0, last) + "\\\\u"
                    + HexFormat.of().withUpperCase().toHexDigits(match.group().charAt(last));
        });
    }
}
