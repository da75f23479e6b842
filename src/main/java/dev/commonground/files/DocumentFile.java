package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.CharsetDetector;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.Selection;
import dev.commonground.read.StreamText;
import dev.commonground.read.csv.CsvDocuments;
import dev.commonground.read.json.JsonDocuments;
import dev.commonground.read.tree.DocumentSink;
import dev.commonground.read.yaml.YamlDocuments;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file or a stream of documents. Its format follows from its name, or else from its first line. */
public record DocumentFile(SourceFile source, InputFile.Content content, boolean canBeReadTwice) {
    private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.(json|jsonl|ndjson|yaml|yml|csv|tsv)");
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\[\\s*+)?(\\{\\s*+(\"|}|$)|]|$)");
    private static final int MOST_PEEKED = 1 << 20;

    public static DocumentFile standardInput(InputStream in) {
        return new DocumentFile(SourceFile.named("-"), () -> in, false);
    }

    static boolean isKnownFormat(String name) {
        return EXTENSION.matcher(name).matches();
    }

    /** Passes each document, or why it cannot be read, to the sink. */
    public void read(Selection wanted, DocumentSink sink) {
        Matcher extension = EXTENSION.matcher(source.path());
        String format = extension.matches() ? Names.fold(extension.group(1)) : "";
        try (InputStream in = content.open()) {
            BufferedReader text = StreamText.of(in, format.endsWith("sv") ? charset() : UTF_8);
            switch (format.isEmpty() ? formatOf(text) : format) {
                case "json" -> new JsonDocuments(wanted, source, sink).readWhole(text);
                case "jsonl", "ndjson" -> new JsonDocuments(wanted, source, sink).readLines(text);
                case "csv", "tsv" -> CsvDocuments.read(text, wanted.keys(), source, sink);
                default -> YamlDocuments.read(text, source, sink);
            }
        } catch (IOException e) {
            sink.unreadable(Place.startOf(source), "the file cannot be read: " + Phrases.cause(e), "make it readable.");
        } catch (OutOfMemoryError e) {
            sink.unreadable(
                    Place.startOf(source),
                    "a document of this file needs more memory, and the rest of the file was not read",
                    "give Java more, for example with -Xmx1g (for Maven, in MAVEN_OPTS).");
        }
    }

    /** Spreadsheets may save a CSV in Windows-1252. Mixed encodings show at their rows. */
    private Charset charset() throws IOException {
        try {
            return canBeReadTwice
                    ? CharsetDetector.detect(
                            new InputFile(source, content), ReadLimits.DOCUMENT, new FileProblems(source))
                    : UTF_8;
        } catch (AlreadyReported mixed) {
            return UTF_8;
        }
    }

    /** JSON Lines if the first line is a whole object, JSON if it begins like JSON, and else YAML. */
    private static String formatOf(BufferedReader text) throws IOException {
        text.mark(MOST_PEEKED);
        StringBuilder start = new StringBuilder();
        for (int count = 1; count < MOST_PEEKED; count++) {
            int c = text.read();
            if (c < 0 || (c == '\n' && !start.isEmpty())) {
                break;
            } else if (!start.isEmpty() || !Character.isWhitespace(c)) {
                start.append((char) c);
            }
        }
        text.reset();
        String line = start.toString().strip();
        if (line.isEmpty() || !JSON_START.matcher(line).lookingAt()) {
            return "yaml";
        }
        long unclosed = line.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "")
                .chars()
                .map(c -> c == '{' ? 1 : c == '}' ? -1 : 0)
                .sum();
        return line.startsWith("{") && line.endsWith("}") && unclosed == 0 ? "jsonl" : "json";
    }
}
