package dev.commonground.files;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadFile;
import dev.commonground.source.Change;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TextEdit;
import dev.commonground.text.UsageException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that one run reads: the project's own files, and those of its bundles. */
public final class PolicyInput {
    /** The files as read, and what was left unread. */
    public record Read(List<ReadFile> files, List<Finding> unread) {
        /** The tables that the files name, and the models that those import. */
        public List<InputFile> used() {
            return files.stream().flatMap(file -> file.used().stream()).toList();
        }
    }

    private final PolicySources sources;
    private final Readers readers = new Readers();
    private final List<InputFile> ownFiles;
    private final List<Finding> unread;

    public PolicyInput(PolicySources sources) {
        this(sources, new DiskFiles(sources));
    }

    /** The project's own files come from the provider. */
    public PolicyInput(PolicySources sources, FileProvider provider) {
        FileFinder.Found found = FileFinder.find(sources, provider);
        this.sources = sources;
        this.ownFiles = found.files();
        this.unread = Stream.concat(found.unread().stream(), sources.dependencies().unread().stream())
                .toList();
    }

    public PolicySources sources() {
        return sources;
    }

    public List<InputFile> ownFiles() {
        return ownFiles;
    }

    /** What looks like policy, among the project's own files and its dependencies, and will not be read. */
    public List<Finding> unread() {
        return unread;
    }

    public boolean isEmpty() {
        return ownFiles.isEmpty() && sources.bundles().isEmpty();
    }

    public UsageException nothingFound() {
        String directory = sources.shown(sources.directory());
        if (!Files.isDirectory(sources.directory())) {
            return new UsageException("the policy directory `" + directory
                    + (Files.exists(sources.directory())
                            ? "` is a file, and no .csv, .tsv, .xlsx or .dmn table; name its folder"
                            : "` does not exist"));
        }
        boolean isFiltered =
                !sources.includes().isEmpty() || !sources.excludes().isEmpty();
        return new UsageException("no policy files (*.yaml, *.yml) in `" + directory
                + (isFiltered ? "` match `includes` and `excludes`" : "`"));
    }

    /** Tells the listener the name of each bundle that it reads. */
    public Read read(Consumer<String> listener) {
        try (Bundles bundles = new Bundles()) {
            List<InputFile> files = new ArrayList<>();
            List<Finding> notRead = new ArrayList<>(unread);
            for (PolicySources.Bundle bundle : sources.bundles().stream()
                    .sorted(Comparator.comparing(PolicySources.Bundle::artifact))
                    .toList()) {
                FileFinder.Found found = bundles.open(bundle, sources.pom());
                if (bundle.mayHoldRules()
                        || readers.read(found.files()).stream().allMatch(PolicyInput::hasOnlyNamesAndExamples)) {
                    listener.accept(bundle.artifact());
                    files.addAll(found.files());
                    notRead.addAll(found.unread());
                } else {
                    notRead.add(UnreadFindings.testScoped(bundle.artifact(), sources.settings()));
                }
            }
            files.addAll(ownFiles);
            List<ReadFile> read = readers.read(files);
            notRead = withoutUsed(notRead, read);
            if (read.stream().noneMatch(PolicyInput::mayHoldRules)) {
                notRead.add(UnreadFindings.noRules(
                        files.isEmpty()
                                ? sources.settings()
                                : files.get(files.size() - 1).source(),
                        sources.dependencies().isShared() ? Severity.NOTE : Severity.WARNING));
            }
            return new Read(read, notRead);
        }
    }

    /** Reads only the project's own files, and checks only their form. That needs no vocabulary. */
    public Read readForm() {
        List<ReadFile> read = readers.readForm(ownFiles);
        return new Read(read, withoutUsed(unread, read));
    }

    /** Drops the findings about unread files that were read after all, because a policy file names them or a model imports them. */
    private static List<Finding> withoutUsed(List<Finding> unread, List<ReadFile> read) {

        Set<SourceFile> used = read.stream()
                .flatMap(file -> file.used().stream())
                .map(InputFile::source)
                .collect(Collectors.toSet());
        return unread.stream()
                .filter(finding -> !used.contains(finding.place().source()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean mayHoldRules(ReadFile file) {
        return file.content().hasRules()
                || file.content().losses().mayHideRules()
                || file.findings().stream().anyMatch(finding -> finding.check().isFixed());
    }

    private static boolean hasOnlyNamesAndExamples(ReadFile file) {
        ParsedFile content = file.content();
        return !content.losses().mayHideRules() && content.groups().isEmpty() && !content.hasRules();
    }

    /** Edits only the project's own files. */
    public Function<Change, List<TextEdit>> editor() {
        return readers.editor(ownFiles);
    }
}
