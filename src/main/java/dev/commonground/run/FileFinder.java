package dev.commonground.run;

import dev.commonground.policy.Source;
import dev.commonground.yaml.PolicyFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the policy files of a directory. It follows links, and takes no file or folder twice. */
final class FileFinder {
    private final Sources sources;
    private final Globs includes;
    private final Globs excludes;
    private final Set<Path> seen = new HashSet<>();
    private final List<PolicyFile> found = new ArrayList<>();

    /** Links wait at the end, so that a file goes by its own name if it can. */
    private final Deque<Path> open = new ArrayDeque<>();

    private FileFinder(Sources sources) {
        this.sources = sources;
        includes = new Globs(sources.includes());
        excludes = new Globs(sources.excludes());
    }

    /** In order of path. What cannot be opened is among them, so that it is reported. */
    static List<PolicyFile> find(Sources sources) {
        FileFinder finder = new FileFinder(sources);
        if (Files.isDirectory(sources.directory())) {
            finder.open.add(sources.directory());
        }
        while (!finder.open.isEmpty()) {
            finder.visit(finder.open.remove());
        }
        finder.found.sort((a, b) -> a.source().path().compareTo(b.source().path()));
        return finder.found;
    }

    /** JSON files are read only where {@code includes} asks for them, or a bundle holds them. */
    static boolean isReadable(String path) {
        return isYaml(path) || path.toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private static boolean isYaml(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml");
    }

    private void visit(Path path) {
        Source source = sources.sourceOf(path);
        boolean isFolder = Files.isDirectory(path);
        if (!source.path().isEmpty()
                && (excludes.match(source.path()) || !(isFolder ? isSearched(path) : isWanted(source.path())))) {
            return;
        }
        try {
            if (!seen.add(path.toRealPath())) {
                return;
            }
            if (isFolder) {
                enter(path);
            } else if (Files.isRegularFile(path)) {
                found.add(new PolicyFile(source, () -> Files.newInputStream(path)));
            } else {
                found.add(PolicyFile.unreadable(source, new IOException("it is not a regular file")));
            }
        } catch (IOException e) {
            found.add(PolicyFile.unreadable(source, e));
        }
    }

    private boolean isSearched(Path folder) {
        boolean isBuildOutput = folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"));
        return !isBuildOutput
                && sources.skipped().stream()
                        .noneMatch(
                                skipped -> skipped.toAbsolutePath().normalize().equals(folder));
    }

    private boolean isWanted(String path) {
        return includes.isEmpty() ? isYaml(path) : includes.match(path) && isReadable(path);
    }

    private void enter(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        entries.removeIf(entry -> entry.getFileName().toString().startsWith("."));
        Collections.sort(entries);
        for (Path entry : entries) {
            if (Files.isSymbolicLink(entry)) {
                open.addLast(entry);
            } else {
                open.addFirst(entry);
            }
        }
    }
}
