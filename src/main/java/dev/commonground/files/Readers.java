package dev.commonground.files;

import dev.commonground.collect.Workers;
import dev.commonground.read.InputFile;
import dev.commonground.read.PolicyReader;
import dev.commonground.read.ReadFile;
import dev.commonground.read.csv.CsvReader;
import dev.commonground.read.dmn.DmnReader;
import dev.commonground.read.table.TableReader;
import dev.commonground.read.table.TableRules;
import dev.commonground.read.xlsx.XlsxReader;
import dev.commonground.read.yaml.YamlPolicyReader;
import dev.commonground.source.Change;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The list of file formats, with a reader of each for one run. */
public final class Readers {
    private final List<PolicyReader> all =
            List.of(new YamlPolicyReader(), new CsvReader(), new XlsxReader(), new DmnReader());

    /** Some formats are read only where {@code includes} asks for them, or a bundle holds them. */
    boolean canRead(String path) {
        return readerOf(path) != null;
    }

    public boolean readUnasked(String path) {
        PolicyReader reader = readerOf(path);
        return reader != null && reader.readsUnasked(path);
    }

    boolean isTable(String path) {
        return readerOf(path) instanceof TableReader;
    }

    private @Nullable PolicyReader readerOf(String path) {
        for (PolicyReader reader : all) {
            if (reader.canRead(path)) {
                return reader;
            }
        }
        return null;
    }

    /** The reader for a file's name. If none knows the name, it is the YAML reader. */
    private PolicyReader readerOf(InputFile file) {
        return Objects.requireNonNullElse(readerOf(file.source().path()), all.get(0));
    }

    ReadFile read(InputFile file) {
        return readerOf(file).read(file);
    }

    /** Reads the files and the tables that they name. The result also has one document with the rules of each table. */
    public List<ReadFile> read(List<InputFile> files) {
        return TableRules.addTo(readForm(files));
    }

    /** The same, but without turning tables into rules, so that no vocabulary is needed. */
    public List<ReadFile> readForm(List<InputFile> files) {
        List<InputFile> policies = new ArrayList<>();
        List<InputFile> loneTables = new ArrayList<>();
        for (InputFile file : files) {
            (isTable(file.source().path()) ? loneTables : policies).add(file);
        }
        List<ReadFile> read = new ArrayList<>(readEach(policies));
        List<InputFile> tables = new ArrayList<>();
        for (int at = 0; at < policies.size(); at++) {
            read.set(at, new NamedTables(policies.get(at), read.get(at), this).found());
            tables.addAll(read.get(at).used());
        }
        Set<SourceFile> named = tables.stream().map(InputFile::source).collect(Collectors.toSet());
        loneTables.removeIf(table -> named.contains(table.source()));
        tables.addAll(loneTables);
        read.addAll(readEach(tables));
        return read;
    }

    private List<ReadFile> readEach(List<InputFile> files) {
        ReadFile[] read = new ReadFile[files.size()];
        List<Runnable> jobs = new ArrayList<>();
        for (int i = 0; i < read.length; i++) {
            int position = i;
            jobs.add(() -> read[position] = read(files.get(position)));
        }
        Workers.run(jobs);
        return List.of(read);
    }

    /** Gives the edits for changes to these files, and none for any other. It reads each file again, once, on demand. */
    public Function<Change, List<TextEdit>> editor(List<InputFile> files) {
        Map<SourceFile, Function<Change, List<TextEdit>>> editors = new ConcurrentHashMap<>();
        return change -> editors.computeIfAbsent(
                        change.rule().source(),
                        source -> files.stream()
                                .filter(file -> file.source().equals(source))
                                .findFirst()
                                .map(file -> readerOf(file).editor(file))
                                .orElse(unknown -> List.of()))
                .apply(change);
    }
}
