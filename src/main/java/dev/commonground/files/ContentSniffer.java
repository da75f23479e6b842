package dev.commonground.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.commonground.read.InputFile;
import dev.commonground.read.ReadFile;
import dev.commonground.source.ParsedFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells by a file's content whether it is a policy, or something that Common Ground wrote. */
public final class ContentSniffer {
    private static final int POLICY_SNIFFED = 1 << 16;
    private static final int OUTPUT_SNIFFED = 128;
    private static final Pattern POLICY_KEY =
            Pattern.compile("(?i)\\b(rules|tables|attributes|exclusive|examples|guarantees|gates)[\"']?\\s*:");
    private static final Pattern REPORT =
            Pattern.compile("\\{\\s*\"format\": \\d+,\\s*\"status\": \"\\w+\",\\s*\"verdict\":");
    private static final Pattern MERGED = Pattern.compile("\\{?\\s*\"?format\"?: \\d+,?\\s*\"?strategy\"?: ");
    private static final Pattern LAST_KEY_OF_MERGED = Pattern.compile("(dropped|  \"dropped\"):");

    private ContentSniffer() {}

    /** Whether some rule can be read from the file, or it holds other parts of a policy without a mistake. */
    public static boolean isPolicy(InputFile file) {
        if (!POLICY_KEY.matcher(start(file, POLICY_SNIFFED).replace("\0", "")).find()) {
            return false;
        }
        ReadFile read = new Readers().read(file);
        boolean hasRule = read.content().rules().anyMatch(rule -> rule.then().size() > 0);
        return (hasRule || (saysSomething(read.content()) && read.findings().isEmpty())) && !isOutput(file);
    }

    private static boolean saysSomething(ParsedFile content) {
        return !content.declarations().isEmpty()
                || !content.groups().isEmpty()
                || content.documents().stream()
                        .anyMatch(document -> !document.examples().isEmpty()
                                || !document.tables().isEmpty()
                                || !document.guarantees().isEmpty()
                                || !document.gates().isEmpty());
    }

    public static boolean isPolicy(Path file) {
        return Files.isRegularFile(file) && isPolicy(InputFile.onDisk(file, file.toString()));
    }

    /** Whether it is a merged policy or {@code report.json}. A policy with a stray {@code strategy} is neither. */
    public static boolean isOutput(InputFile file) {
        String start = start(file, OUTPUT_SNIFFED);
        if (!MERGED.matcher(start).lookingAt()) {
            return REPORT.matcher(start).lookingAt();
        }
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(file.content().open(), ISO_8859_1))) {
            return lines.lines()
                    .anyMatch(line -> LAST_KEY_OF_MERGED.matcher(line).lookingAt());
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    private static String start(InputFile file, int bytes) {
        try (InputStream in = file.content().open()) {
            return new String(in.readNBytes(bytes), ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
