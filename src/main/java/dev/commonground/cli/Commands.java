package dev.commonground.cli;

import dev.commonground.report.JarResources;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and their options. Built in code, which starts faster than annotations. */
final class Commands {
    private static final List<String> NAMES =
            List.of("init", "check", "merge", "explain", "enforce", "diff", "decide", "schema");

    private Commands() {}

    static CommandLine commandLine() {
        CommandSpec top =
                command("common-ground", "Checks the policy rules of several teams, and merges them into one policy.");
        top.usageMessage()
                .footer(
                        "",
                        "Exit codes: 0 passed, 1 findings, violations, bad facts or (with --exit-code) changes, 2 could not run.");
        for (String name : NAMES) {
            CommandSpec command = named(name);
            // Parse on after a wrong flag, to learn the output directory: its old results must be removed.
            command.parser().collectErrors(true);
            top.addSubcommand(name, command);
        }
        return new CommandLine(top).setExpandAtFiles(false);
    }

    private static CommandSpec named(String name) {
        return switch (name) {
            case "init" ->
                command(name, "Writes a small policy to start from. It replaces no file.")
                        .addPositional(
                                positional(0, "DIR", "The folder for the policy files (default: the current one)."))
                        .addOption(outputOption());
            case "check" -> checking(name, "Checks the policy files, and writes the reports.");
            case "merge" -> checking(name, "Checks them and, if they pass, writes the merged policy too.");
            case "explain" ->
                reading(name, "Explains what follows from some facts, or what the merge did to a rule.")
                        .addOption(single("--facts", "FACTS", "Such as env=prod,hotfix,docsOnly=false."))
                        .addOption(absentAsFalse())
                        .addOption(single("--rule", "TEAM/ID", "The rule to explain."))
                        .addOption(
                                documents("Explain the documents in this file or folder (default: standard input)."));
            case "enforce" ->
                judging(settings(command(name, "Puts documents to the policy's gates.")
                        .addPositional(positional(0, "POLICY", "A folder of policy files, or a merged policy."))
                        .addPositional(PositionalParamSpec.builder()
                                .index("1..*")
                                .arity("0..*")
                                .type(String[].class)
                                .paramLabel("PATH")
                                .description("Files or folders of JSON, YAML, JSON Lines or CSV; - for standard input.")
                                .build())));
            case "diff" ->
                settings(command(name, "Shows which situations get another answer than before.")
                        .addPositional(positional(
                                0,
                                "BEFORE",
                                "A folder of policy files, a table or a merged policy. Left out with --against."))
                        .addPositional(positional(1, "AFTER", "The same (default: the current folder)."))
                        .addOption(single(
                                "--against",
                                "REVISION",
                                "Compare with the same place in a Git revision, such as origin/main."))
                        .addOption(
                                toggle("--exit-code", "Exit with 1 unless the two sides are proved to decide alike.")));
            case "decide" ->
                command(name, "Answers each line of standard input, a JSON object of facts, with a line of JSON.")
                        .addPositional(positional(
                                0, "MERGED", "The merged policy (default: the one in target/common-ground)."))
                        .addOption(single("--facts-file", "CSV", "Read the facts from the rows of this file instead."))
                        .addOption(documents(
                                "Read documents in place of facts: from this file or folder, if one is named."))
                        .addOption(absentAsFalse());
            case "schema" ->
                selecting(command(name, "Writes a JSON Schema with your attributes and values, for editors.")
                                .addPositional(directory()))
                        .addOption(outputOption());
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static CommandSpec command(String name, String description) {
        CommandSpec command = CommandSpec.create().name(name).versionProvider(() ->
                new String[] {"Common Ground " + JarResources.version()});
        command.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        return command.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
    }

    private static CommandSpec reading(String name, String description) {
        return settings(command(name, description).addPositional(directory()));
    }

    private static PositionalParamSpec directory() {
        return positional(
                0,
                "DIR",
                "The folder of the policy files (default: the current one), or a .csv, .tsv, .xlsx or .dmn table.");
    }

    private static PositionalParamSpec positional(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(String.valueOf(index))
                .arity("0..1")
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    private static OptionSpec outputOption() {
        return single("--output", "DIR", "Where results go (default: target/common-ground).");
    }

    private static CommandSpec selecting(CommandSpec command) {
        return command.addOption(several("--includes", "PATTERN", "The files to read (default: all *.yaml and *.yml)."))
                .addOption(several("--excludes", "PATTERN", "The files to leave out, such as ci/**."))
                .addOption(several("--bundles", "ZIP", "Other teams' bundles to read as well."));
    }

    private static CommandSpec settings(CommandSpec command) {
        return selecting(command)
                .addOption(single("--strategy", "S", "complete (default) or classic."))
                .addOption(single("--solver-budget", "N", "Dead ends that the solver may meet on one question."))
                .addOption(outputOption());
    }

    private static CommandSpec checking(String name, String description) {
        return judging(reading(name, description))
                .addOption(single("--write-baseline", "FILE", "Record today's findings in this file."));
    }

    private static OptionSpec documents(String description) {
        return OptionSpec.builder("--documents")
                .type(String.class)
                .arity("0..1")
                .fallbackValue("-")
                .paramLabel("PATH")
                .description(description)
                .build();
    }

    private static CommandSpec judging(CommandSpec command) {
        return command.addOption(toggle(
                        "--strict",
                        "Make errors of overlaps, gaps, exposed final rules, and what is not proved or read."))
                .addOption(single("--baseline", "FILE", "Let the findings pass that this file records."))
                .addOption(single("--fail-on", "LEVEL", "error (default), warning or never."))
                .addOption(
                        several("--severities", "CHECK=LEVEL", "error, warning, note or off; such as overlap=error."))
                .addOption(several("--reports", "FORMAT", "Further reports: github, junit, markdown."));
    }

    private static OptionSpec absentAsFalse() {
        return toggle("--absent-as-false", "Take boolean inputs that are not given as false.");
    }

    private static OptionSpec toggle(String name, String description) {
        return OptionSpec.builder(name)
                .type(boolean.class)
                .description(description)
                .build();
    }

    private static OptionSpec single(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    private static OptionSpec several(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String[].class)
                .splitRegex(",")
                .hideParamSyntax(true)
                .paramLabel(label + ",...")
                .description(description)
                .build();
    }
}
