package dev.commonground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.Severity;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.files.DocumentFinder;
import dev.commonground.files.PolicySources;
import dev.commonground.report.Log;
import dev.commonground.run.Decider;
import dev.commonground.run.DiffGoal;
import dev.commonground.run.EnforceGoal;
import dev.commonground.run.Goals;
import dev.commonground.run.InitGoal;
import dev.commonground.run.OutputDirectory;
import dev.commonground.run.RunOptions;
import dev.commonground.run.SchemaGoal;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line. It exits with 0 if the policies pass, 1 if they do not, and 2 if it could not run. */
public final class Main {
    private static final int PASSED = 0;
    private static final int FINDINGS = 1;
    private static final int COULD_NOT_RUN = 2;

    private Main() {}

    public static void main(String[] args) {

        System.exit(run(
                args,
                Path.of(""),
                System.in,
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                Terminal.wantsColour()));
    }

    public static int run(
            String[] args, Path workingDirectory, InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
        CommandLine line = Commands.commandLine()
                .setOut(out)
                .setErr(err)
                .setColorScheme(CommandLine.Help.defaultColorScheme(colour ? Ansi.ON : Ansi.OFF));
        Terminal errors = new Terminal(err, colour);
        try {
            ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return PASSED;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(err);
                return COULD_NOT_RUN;
            }
            Invocation invocation = new Invocation(parsed.subcommand(), workingDirectory);
            if (invocation.command().equals("check") || invocation.command().equals("merge")) {
                new OutputDirectory(invocation.output()).clear();
            }
            if (invocation.command().equals("diff")) {
                DiffGoal.clear(invocation.output());
            }
            if (invocation.command().equals("enforce")) {
                EnforceGoal.clear(invocation.output());
            }
            if (!parsed.subcommand().errors().isEmpty()) {
                Exception error = parsed.subcommand().errors().get(0);
                throw error instanceof ParameterException wrong ? wrong : new IllegalStateException(error);
            }
            boolean passed = switch (invocation.command()) {
                case "init" -> init(invocation, new Terminal(out, colour));
                case "schema" -> {
                    SchemaGoal.run(invocation.sources(0), invocation.output(), new Terminal(out, colour));
                    yield true;
                }
                case "decide" -> decide(invocation, in, out);
                case "diff" -> diff(invocation, new Terminal(out, colour));
                case "enforce" -> enforce(invocation, in, new Terminal(out, colour));
                default -> execute(invocation, in, new Terminal(out, colour));
            };
            return passed ? PASSED : FINDINGS;
        } catch (ParameterException e) {
            errors.write(Severity.ERROR, Invisibles.escape(e.getMessage() + ". See --help."));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        } catch (UsageException e) {
            errors.write(Severity.ERROR, Invisibles.escape(String.valueOf(e.getMessage())));
        } catch (RuntimeException | VirtualMachineError e) {
            errors.write(Severity.ERROR, "Common Ground itself failed; please report this.");
            e.printStackTrace(err);
        } finally {
            err.flush();
        }
        return COULD_NOT_RUN;
    }

    private static boolean init(Invocation arguments, Log log) {
        String folder = arguments.argument(0);
        String output = arguments.text("--output");
        String next = "common-ground merge" + (folder == null ? "" : " " + Phrases.forShell(folder)) + " --strict"
                + (output == null ? "" : " --output " + Phrases.forShell(output));
        InitGoal.run(arguments.sources(0), arguments.output(), next, log);
        return true;
    }

    private static boolean decide(Invocation arguments, InputStream in, PrintWriter out) {
        Decider decider = Decider.load(
                arguments.path(arguments.mergedPolicy()),
                arguments.mergedPolicy(),
                arguments.flag("--absent-as-false"));
        String file = arguments.text("--facts-file");
        String documents = arguments.text("--documents");
        if (documents != null) {
            String path = documents.equals("-") && file != null ? file : documents;
            return decider.answerDocuments(
                            arguments.documents(List.of(path), in).files(), out)
                    == 0;
        }
        return (file == null ? decider.answer(in, out) : decider.answer(arguments.path(file), file, out)) == 0;
    }

    private static boolean diff(Invocation arguments, Log log) {
        String revision = arguments.text("--against");
        String first = arguments.argument(0);
        if (revision == null ? first == null : arguments.argument(1) != null) {
            throw new UsageException(
                    "name the two sides, as in `diff BEFORE AFTER`; or one, as in `diff DIR --against origin/main`");
        }
        DiffGoal goal = new DiffGoal(arguments.sources(revision == null ? 1 : 0), arguments.options(), log);
        PolicyDiff diff = revision != null
                ? goal.against(revision, arguments.flag("--exit-code"))
                : goal.against(arguments.path(requireNonNull(first)), first);
        if (diff != null) {
            goal.report(diff, arguments.output());
        }
        return diff == null || diff.isEquivalent() || !arguments.flag("--exit-code");
    }

    private static boolean enforce(Invocation arguments, InputStream in, Log log) {
        if (arguments.arguments(1).isEmpty()) {
            throw new UsageException(
                    "name the policy and the documents, as in `enforce policies deploy`; `-` is standard input");
        }
        PolicySources sources = arguments.sources(0);
        if (!Files.exists(sources.directory())) {
            throw new Goals(sources, log).nothingFound();
        }
        DocumentFinder documents = arguments.documents(arguments.arguments(1), in);
        return EnforceGoal.of(sources, arguments.options(), log)
                .finish(documents, sources, arguments.output())
                .isEmpty();
    }

    private static boolean execute(Invocation arguments, InputStream in, Log log) {
        RunOptions options = arguments.options();
        PolicySources sources = arguments.sources(0);
        Goals run = new Goals(sources, log);
        if (!sources.bundles().isEmpty() && !Files.isDirectory(sources.directory()) && !run.hasOwnFiles()) {
            throw run.nothingFound();
        }
        if (arguments.command().equals("explain")) {
            String documents = arguments.text("--documents");
            return run.explain(
                    options,
                    arguments.text("--facts"),
                    arguments.flag("--absent-as-false"),
                    arguments.text("--rule"),
                    documents == null
                            ? List.of()
                            : arguments.documents(List.of(documents), in).files());
        }
        OutputDirectory output = new OutputDirectory(arguments.output());
        return !options.failsBuild(
                arguments.command().equals("merge")
                        ? run.merge(options, output, () -> {})
                        : run.check(options, output));
    }
}
