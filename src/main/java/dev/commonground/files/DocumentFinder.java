package dev.commonground.files;

import static java.util.Objects.requireNonNull;

import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files of documents that some paths or patterns name, and says which it skips. It follows links, and takes no file twice. */
public final class DocumentFinder {
    private final PolicySources sources;
    private final boolean skipsPolicies;
    private final Set<Path> seen = new HashSet<>();
    private final List<DocumentFile> files = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    /** A folder of documents may hold the output directory and the policy directory, which are then skipped. */
    public DocumentFinder(PolicySources sources) {
        this.sources = sources;
        skipsPolicies = Files.isDirectory(sources.directory());
    }

    public List<DocumentFile> files() {
        return files;
    }

    /** Each with its reason, such as {@code docs/a.md (no JSON, YAML or CSV)}. */
    public List<String> skipped() {
        return skipped;
    }

    public void add(DocumentFile stream) {
        files.add(stream);
    }

    /**
     * Adds a file, whatever it is called, or the files of known formats in a folder.
     *
     * @throws UsageException if there are none
     */
    public void addPath(Path named) {
        Path path = sources.working().resolve(named).normalize();
        if (!Files.exists(path)) {
            throw new UsageException("there is no file or folder " + sources.shown(path));
        } else if (!Files.isDirectory(path)) {
            take(path);
        } else if (search(path, file -> true) == 0) {
            throw new UsageException("the folder " + sources.shown(path) + " holds no JSON, YAML or CSV file");
        }
    }

    /** Adds the files of known formats that match a pattern such as {@code deploy/*.yaml}, and says whether there are any. */
    public boolean addPattern(String pattern) {
        String glob = pattern.strip().replace('\\', '/');
        String fixed = glob.replaceFirst("[^/]*[*?].*", "");
        Path start = sources.working().resolve(fixed).normalize();
        if (fixed.equals(glob) && Files.exists(start) && !Files.isDirectory(start)) {
            take(start);
            return true;
        }
        Globs rest = new Globs(List.of(glob.substring(fixed.length())));
        return Files.isDirectory(start)
                && search(start, file -> rest.isEmpty() || rest.match(PolicySources.relative(start, file))) > 0;
    }

    /** Returns how many files of known formats match, even if they were taken before. */
    private int search(Path start, Predicate<Path> matches) {
        int count = 0;
        Set<Path> visited = new HashSet<>();
        Deque<Path> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Path path = open.removeFirst();
            if (Files.isDirectory(path)) {
                String reason = path.equals(start) ? null : reasonToSkip(path);
                if (reason != null && matches.test(path)) {
                    skipped.add(sources.shown(path) + " (" + reason + ")");
                } else if (reason == null && visited.add(identityOf(path))) {
                    children(path).descendingSet().forEach(open::addFirst);
                }
            } else if (matches.test(path)) {
                // A pipe would block, and a broken link is reported when it is read.
                boolean isWanted = DocumentFile.isKnownFormat(path.toString())
                        && (Files.isRegularFile(path) || !Files.exists(path));
                if (isWanted) {
                    take(path);
                    count++;
                } else {
                    skipped.add(sources.shown(path) + " (no JSON, YAML or CSV file)");
                }
            }
        }
        return count;
    }

    private @Nullable String reasonToSkip(Path folder) {
        if (skipsPolicies && folder.equals(sources.directory())) {
            return "the policies";
        } else if (folder.equals(sources.output().toAbsolutePath().normalize())) {
            return "the output directory";
        }
        return folder.endsWith(".git") ? "Git's own" : null;
    }

    private NavigableSet<Path> children(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.collect(Collectors.toCollection(TreeSet::new));
        } catch (IOException e) {
            files.add(new DocumentFile(
                    sourceOf(folder), InputFile.unreadable(sourceOf(folder), e).content(), false));
            return new TreeSet<>();
        }
    }

    private void take(Path file) {
        if (seen.add(identityOf(file))) {
            files.add(new DocumentFile(sourceOf(file), () -> Files.newInputStream(file), Files.isRegularFile(file)));
        }
    }

    private static Path identityOf(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException broken) {
            return path;
        }
    }

    /** A file under the path that messages show, and the one that code review tools need. */
    public SourceFile sourceOf(Path file) {
        Path repository = file.startsWith(sources.repository())
                ? sources.repository()
                : Checkouts.around(requireNonNull(file.getParent()), sources.working())
                        .orElse(sources.working());
        return new SourceFile(sources.shown(file), sources.shown(file), PolicySources.relative(repository, file), "");
    }
}
