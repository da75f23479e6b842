package dev.commonground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.Checks;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Edits;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * Runs the docs. A YAML block that begins with {@code # name.yaml} is a file until the next {@code ##} heading, or for
 * the whole page if it is the vocabulary; so is a block with a file name after its language. The tutorial keeps its files, and an example's
 * README starts with those of its project. Console and Java blocks run among those files, and must show what they print.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^## [^\n]*$|^```(\\w+)( \\S+|)\n(.*?)^```$");
    private static final Pattern FILE = Pattern.compile("# (\\S+\\.yaml)\n");
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");
    private static final String QUIET = " > /dev/null";

    @TempDir
    Path folder;

    @TempDir
    Path trial;

    private String printedByJava;
    private int followed;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"));
                Stream<Path> builds = Files.list(Path.of("it"))) {
            return Stream.of(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")),
                            builds.filter(build ->
                                            build.getFileName().toString().startsWith("example-"))
                                    .map(example -> example.resolve("README.md")))
                    .flatMap(Stream::sorted)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void showsWhatItsExamplesPrint(Path page) throws Exception {
        String text = Files.readString(page);
        StringBuilder actual = new StringBuilder();
        Matcher block = BLOCK.matcher(text);
        boolean isExample = page.startsWith("it");
        if (isExample) {
            for (Map.Entry<String, String> file :
                    policiesIn(page.resolveSibling("src")).entrySet()) {
                Policies.write(folder, "src/" + file.getKey(), file.getValue());
            }
        }
        while (block.find()) {
            if (block.group(1) == null) {
                if (!isExample && !page.endsWith("tutorial.md")) {
                    forgetFiles();
                }
            } else {
                block.appendReplacement(
                        actual,
                        Matcher.quoteReplacement("```" + block.group(1) + block.group(2) + "\n"
                                + run(
                                        block.group(1),
                                        block.group(3),
                                        block.group(2).strip()) + "```"));
            }
        }
        block.appendTail(actual);
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(page, actual);
        }
        assertThat(Files.readString(page)).isEqualTo(actual.toString());
        if (isExample) {
            assertThat(actual).contains("[ERROR]");
        }
        if (page.endsWith("checks.md")) {
            assertThat(followed).as("fixes with edits").isGreaterThan(3);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksToWhatExists(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target))
                        .filteredOn(line -> line.startsWith("#"))
                        .map(line -> line.replaceAll("^#+ |[^\\w -]", "")
                                .replace(' ', '-')
                                .toLowerCase(Locale.ROOT))
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void everyCheckHasASectionWhoseExampleFindsIt() throws IOException {
        String page = Files.readString(Path.of("docs/checks.md"));
        for (CheckType check : Checks.TYPES) {
            assertThat(page).contains("\n## " + check.id() + "\n");
            String section = page.split("\n## " + check.id() + "\n", -1)[1].split("\n## ", -1)[0];
            // A page in UTF-8 cannot hold a file that is not.
            assertThat(section).contains(check == InputChecks.ENCODING ? "**Fix.**" : ": " + check.id() + ": ");
        }
    }

    @Test
    void everyFlagIsListed() throws IOException {
        String page = Files.readString(Path.of("docs/goals.md"));
        Commands.commandLine().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .forEach(option -> assertThat(page).contains("`" + option.longestName() + "`"));
    }

    private void forgetFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                if (!file.equals(folder)
                        && !file.equals(folder.resolve("vocabulary.yaml"))
                        && !file.startsWith(folder.resolve("target"))) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The block as it should stand. */
    private String run(String language, String content, String name) throws Exception {
        String printed = printedByJava;
        printedByJava = language.equals("java") && name.isEmpty() ? java(content) : null;
        Matcher file = FILE.matcher(content);
        if (language.equals("yaml") && file.lookingAt()) {
            Policies.write(folder, file.group(1), content);
        }
        if (!name.isEmpty()) {
            Policies.write(folder, name, content);
        }
        return language.equals("console") ? console(content) : printed != null ? printed : content;
    }

    /** A block that ends in {@code ...} leaves out the summary. */
    private String console(String content) throws IOException {
        StringWriter out = new StringWriter();
        for (String line : content.lines().filter(line -> line.startsWith("$ ")).toList()) {
            out.append(line).append('\n');
            String[] words = line.replace(QUIET, "").split(" ", -1);
            if (words[1].equals("cat")) {
                out.append(Files.readString(folder.resolve(words[2])).stripTrailing())
                        .append('\n');
            } else {
                String[] arguments = Arrays.copyOfRange(words, 2, words.length);
                CommandLine run = CommandLine.run(folder, arguments);
                assertThat(run.exit()).as(line).isEqualTo(run.output().contains("[ERROR]") ? 1 : 0);
                out.append(line.endsWith(QUIET) ? "" : run.output());
                if (words[2].equals("check") || words[2].equals("merge")) {
                    followEachFix(arguments);
                }
            }
        }
        String printed = out.toString().replace("\r\n", "\n");
        return content.endsWith("\n...\n") ? printed.replaceFirst("(?ms)^Read \\d+ file.*", "...\n") : printed;
    }

    private static Map<String, String> policiesIn(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(name -> name.toString().matches(".*(?<!merged-policy)\\.(yaml|csv|dmn)"))
                    .toList()) {
                files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readString(file));
            }
        }
        return files;
    }

    /** Each edit that the run offers leaves valid files, and one finding fewer of its kind. */
    private void followEachFix(String[] arguments) throws IOException {
        Map<String, String> files = policiesIn(folder);
        int flag = List.of(arguments).indexOf("--output");
        String report = (flag < 0 ? "target/common-ground" : arguments[flag + 1]) + "/report.sarif";
        JsonNode sarif = JsonTree.of(folder.resolve(report));
        List<Map<String, String>> edited = Edits.applied(sarif, files);
        for (int i = 0; i < edited.size(); i++) {
            if (edited.get(i) != null) {
                for (Map.Entry<String, String> file : edited.get(i).entrySet()) {
                    Policies.write(trial, file.getKey(), file.getValue());
                }
                CommandLine after = CommandLine.run(trial, arguments);
                assertThat(after.exit()).as(after.output()).isZero();
                assertThat(JsonTree.of(trial.resolve(report))
                                .at("/runs/0/results")
                                .findValues("partialFingerprints"))
                        .as(after.output())
                        .doesNotContain(sarif.at("/runs/0/results/" + i + "/partialFingerprints"));
                for (String name : files.keySet()) {
                    Files.delete(trial.resolve(name));
                }
                followed++;
            }
        }
    }

    /** With only what an application that depends on the jar would have: no Maven, and no picocli. */
    private String java(String statements) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry ->
                        entry.matches(".*([/\\\\]classes|snakeyaml.*|jmustache.*|sat4j.*|fasterxml.*jackson-core.*)"))
                .collect(Collectors.joining(File.pathSeparator));
        Files.writeString(
                folder.resolve("Sample.java"),
                "import dev.commonground.*; import java.nio.file.*; import java.util.*;\n"
                        + "class Sample { public static void main(String[] args) {\n" + statements + "}}");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        "Sample.java")
                .directory(folder.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .isZero();
        return printed.replace("\r\n", "\n");
    }
}
