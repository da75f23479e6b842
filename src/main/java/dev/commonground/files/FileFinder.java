package dev.commonground.files;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.Finding;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the policy files of a directory, and what only looks like one. It follows links, and takes no file or folder
 * twice.
 */
public final class FileFinder {
    private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");
    private static final Pattern BACKUP = Pattern.compile("(?s)(.+)(~|\\.bak|\\.orig)");

    /** The files are in order of path. What cannot be opened is among them, so that it is reported. */
    public record Found(List<InputFile> files, List<Finding> unread) {}

    private final PolicySources sources;
    private final Readers readers = new Readers();
    private final Globs includes;
    private final Globs excludes;
    private final Set<Path> seen = new HashSet<>();
    private final List<InputFile> found = new ArrayList<>();
    private final List<Finding> unread = new ArrayList<>();

    /** Links wait at the end, so that a file goes by its own name if it can. */
    private final Deque<Path> open = new ArrayDeque<>();

    /** Looked at last, as what is read under another name is no loss. */
    private final List<Path> passedOver = new ArrayList<>();

    private FileFinder(PolicySources sources) {
        this.sources = sources;
        includes = new Globs(sources.includes());
        excludes = new Globs(sources.excludes());
    }

    public static Found find(PolicySources sources) {
        FileFinder finder = new FileFinder(sources);
        if (Files.isRegularFile(sources.directory())
                && finder.readers.isTable(sources.directory().toString())) {
            return new Found(List.of(finder.fileAt(sources.directory())), List.of());
        }
        if (Files.isDirectory(sources.directory())) {
            finder.open.add(sources.directory());
        }
        while (!finder.open.isEmpty()) {
            finder.visit(finder.open.remove());
        }
        finder.found.sort(Comparator.comparing(file -> file.source().path()));
        finder.passedOver.forEach(finder::lookAgain);
        finder.nameUnmatchedPatterns();
        return new Found(finder.found, finder.unread);
    }

    private void visit(Path path) {
        SourceFile source = sources.sourceOf(path);
        boolean isFolder = Files.isDirectory(path);
        boolean isRoot = source.path().isEmpty();
        if (!isRoot && excludes.match(source.path())) {
            return;
        }
        if (!isRoot && (isHidden(path) || (isFolder ? isOutputFolder(path) : !isWanted(source.path())))) {
            passedOver.add(path);
            return;
        }
        try {
            if (!seen.add(path.toRealPath())) {
                return;
            }
            if (isFolder) {
                enter(path, source);
            } else if (Files.isRegularFile(path)) {
                take(fileAt(path), path);
            } else {
                found.add(InputFile.unreadable(source, new IOException("it is not a regular file")));
            }
        } catch (IOException e) {
            found.add(InputFile.unreadable(source, e));
        }
    }

    private void take(InputFile file, Path path) {
        if (!Lookalikes.isOutput(file)) {
            found.add(file);
        } else if (!isOutputFolder(requireNonNull(path.getParent()))) {
            unread.add(UnreadFindings.output(file.source()));
        }
    }

    private InputFile fileAt(Path path) {
        return new DiskFolder(sources).at(path);
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    private static boolean isMavenOutput(Path folder) {
        return folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"));
    }

    private boolean isOutputFolder(Path folder) {
        return isMavenOutput(folder)
                || sources.skipped().stream()
                        .anyMatch(
                                skipped -> skipped.toAbsolutePath().normalize().equals(folder));
    }

    private boolean isWanted(String path) {
        return includes.isEmpty() ? readers.readUnasked(path) : includes.match(path) && readers.canRead(path);
    }

    private void enter(Path folder, SourceFile source) throws IOException {
        List<Path> entries = entriesOf(folder);
        if (entries.isEmpty() && !source.path().isEmpty() && isWanted(source.path() + "/a.yaml")) {
            unread.add(UnreadFindings.emptyFolder(source));
        }
        for (Path entry : entries) {
            if (Files.isSymbolicLink(entry)) {
                open.addLast(entry);
            } else {
                open.addFirst(entry);
            }
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        Collections.sort(entries);
        return entries;
    }

    private void lookAgain(Path path) {
        SourceFile source = sources.sourceOf(path);
        if (isHidden(path) || Files.isDirectory(path)) {
            SourceFile policy = firstUnreadPolicy(path);
            if (policy != null) {
                unread.add(isHidden(path) ? UnreadFindings.hidden(policy) : UnreadFindings.inOutputFolder(policy));
            }
        } else if (!Files.exists(path) && isWanted(source.path() + "/a.yaml")) {
            unread.add(UnreadFindings.brokenLink(source));
        } else if (Files.isRegularFile(path)
                && isNew(path)
                && isNearlyWanted(source.path())
                && !isBackup(source.path())) {
            Finding finding = readers.readUnasked(source.path())
                    ? UnreadFindings.outsideIncludes(source)
                    : UnreadFindings.forName(fileAt(path));
            if (finding != null) {
                unread.add(finding);
            }
        }
    }

    /** What {@code includes} leaves out on purpose is not worth a word; {@code *.yaml} may not mean to. */
    private boolean isNearlyWanted(String path) {
        String stem = path.replaceFirst("(?i)\\.ya?ml[^/]*$|\\.[^./]*$", "");
        return includes.isEmpty()
                || Stream.of(path, stem + ".yaml", stem + ".yml", path.substring(path.lastIndexOf('/') + 1))
                        .anyMatch(includes::match);
    }

    private boolean isBackup(String path) {
        Matcher backup = BACKUP.matcher(path);
        return backup.matches()
                && found.stream().anyMatch(file -> file.source().path().equals(backup.group(1)));
    }

    private boolean isNew(Path path) {
        try {
            return seen.add(path.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }

    private @Nullable SourceFile firstUnreadPolicy(Path path) {
        SourceFile source = sources.sourceOf(path);
        if (excludes.match(source.path())
                || isMavenOutput(path)
                || VERSION_CONTROL.contains(String.valueOf(path.getFileName()))) {
            return null;
        }
        if (!Files.isDirectory(path)) {
            return isWanted(source.path())
                            && Files.isRegularFile(path)
                            && isNew(path)
                            && Lookalikes.isPolicy(fileAt(path))
                    ? source
                    : null;
        }
        try {
            return !isNew(path)
                    ? null
                    : entriesOf(path).stream()
                            .map(this::firstUnreadPolicy)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
        } catch (IOException unreadable) {
            return null;
        }
    }

    private void nameUnmatchedPatterns() {
        if (!found.isEmpty()) {
            for (String pattern : sources.includes()) {
                Globs glob = new Globs(List.of(pattern));
                if (!glob.isEmpty()
                        && found.stream()
                                .noneMatch(file -> glob.match(file.source().path()))) {
                    unread.add(UnreadFindings.unmatched(pattern, sources.settings()));
                }
            }
        }
    }
}
