package dev.commonground.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.check.Baseline;
import dev.commonground.collect.Maps;
import dev.commonground.export.JsonOutput;
import dev.commonground.files.AtomicFiles;
import dev.commonground.read.StreamText;
import dev.commonground.read.json.JsonFacts;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A baseline as a file: a line of JSON for each entry, sorted, so that two branches' changes to it merge. */
public final class BaselineFile {
    private static final String HEADER = "{\"baseline\": \"Common Ground\", \"format\": " + Baseline.FORMAT + "}";

    private BaselineFile() {}

    public static Baseline read(Path file, SourceFile source) {
        Map<Baseline.Entry, Place> entries = new LinkedHashMap<>();
        JsonFacts lines = null;
        try (InputStream in = Files.newInputStream(file)) {
            lines = new JsonFacts(StreamText.of(in, UTF_8));
            Map<String, Object> header = lines.next();
            if (header == null || !header.containsKey("baseline")) {
                throw new UsageException("this is not a baseline; record one with `writeBaseline` (--write-baseline)");
            } else if (!"1".equals(header.get("format")) && !"2".equals(header.get("format"))) {
                throw new UsageException(
                        "its `format` is newer than this release of Common Ground, which reads formats 1 and 2");
            }
            for (Map<String, Object> line = lines.next(); line != null; line = lines.next()) {
                entries.putIfAbsent(entryOf(line), new Place(source, (int) lines.line(), 1));
            }
            return Baseline.of(entries, "1".equals(header.get("format")) ? 1 : 2);
        } catch (IOException e) {
            throw new UsageException(
                    "the baseline " + source.projectPath() + " cannot be read: " + Phrases.cause(e), e);
        } catch (UsageException e) {
            throw new UsageException(
                    source.projectPath() + ":" + (lines == null ? 1 : lines.line()) + ": " + e.getMessage(), e);
        }
    }

    private static Baseline.Entry entryOf(Map<String, Object> line) {
        if (line.size() == (line.containsKey("when") ? 4 : 3)
                && line.getOrDefault("when", "") instanceof String when
                && line.get("check") instanceof String check
                && line.get("rules") instanceof List<?> rules
                && line.get("about") instanceof String about) {
            return new Baseline.Entry(
                    check, rules.stream().map(Object::toString).toList(), about, when);
        }
        throw new UsageException(
                "an entry of a baseline has `check`, `rules`, `about` and perhaps `when`; remove the line, or record the baseline again");
    }

    static void write(List<Baseline.Entry> entries, Path file) {
        AtomicFiles.write(file, out -> {
            out.write((HEADER + "\n").getBytes(UTF_8));
            for (Baseline.Entry entry : entries) {
                Map<String, Object> line =
                        Maps.of("check", entry.check(), "rules", entry.rules(), "about", entry.about());
                if (!entry.when().isEmpty()) {
                    line.put("when", entry.when());
                }
                out.write((JsonOutput.line(line) + "\n").getBytes(UTF_8));
            }
        });
    }
}
