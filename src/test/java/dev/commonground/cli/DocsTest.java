package dev.commonground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.policy.Check;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the docs. A YAML block that begins with {@code # name.yaml} is a file until the next {@code ##} heading, or for
 * the whole page if it is the vocabulary. Console and Java blocks run among those files, and must show what they print.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^## [^\n]*$|^```(\\w+)\n(.*?)^```$");
    private static final Pattern FILE = Pattern.compile("# (\\S+\\.yaml)\n");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");
    private static final String QUIET = " > /dev/null";

    @TempDir
    Path folder;

    private String printedByJava;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void showsWhatItsExamplesPrint(Path page) throws Exception {
        String text = Files.readString(page);
        StringBuilder actual = new StringBuilder();
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            if (block.group(1) == null) {
                forgetFiles();
            } else {
                block.appendReplacement(
                        actual,
                        Matcher.quoteReplacement(
                                "```" + block.group(1) + "\n" + run(block.group(1), block.group(2)) + "```"));
            }
        }
        block.appendTail(actual);
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(page, actual);
        }
        assertThat(Files.readString(page)).isEqualTo(actual.toString());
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
        for (Check check : Check.values()) {
            assertThat(page).contains("\n## " + check.id() + "\n");
            String section = page.split("\n## " + check.id() + "\n", -1)[1].split("\n## ", -1)[0];
            // A page in UTF-8 cannot hold a file that is not.
            assertThat(section).contains(check == Check.ENCODING ? "**Fix.**" : ": " + check.id() + ": ");
        }
    }

    @Test
    void everyFlagIsListed() throws IOException {
        String page = Files.readString(Path.of("docs/goals.md"));
        Invocation.commandLine().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .forEach(option -> assertThat(page).contains("`" + option.longestName() + "`"));
    }

    private void forgetFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.endsWith("vocabulary.yaml")) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The block as it should stand. */
    private String run(String language, String content) throws Exception {
        String printed = printedByJava;
        printedByJava = language.equals("java") ? java(content) : null;
        Matcher file = FILE.matcher(content);
        if (language.equals("yaml") && file.lookingAt()) {
            Files.writeString(folder.resolve(file.group(1)), content);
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
                out.append(Files.readString(folder.resolve(words[2])));
            } else {
                PrintWriter shown = new PrintWriter(line.endsWith(QUIET) ? new StringWriter() : out);
                assertThat(Main.run(Arrays.copyOfRange(words, 2, words.length), folder, shown, shown, false))
                        .as(line)
                        .isLessThan(2);
            }
        }
        String printed = out.toString().replace("\r\n", "\n");
        return content.endsWith("\n...\n") ? printed.replaceFirst("(?ms)^Read \\d+ file.*", "...\n") : printed;
    }

    /** With only what an application that depends on the jar would have: no Maven, and no picocli. */
    private String java(String statements) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*([/\\\\]classes|snakeyaml.*|sat4j.*|fasterxml.*jackson-core.*)"))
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
