package dev.commonground.files;

import dev.commonground.diagnostic.Finding;
import dev.commonground.files.FileProvider.Entry;
import dev.commonground.files.FileProvider.Kind;
import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
 * Finds the policy files that a provider has, and the files that look like policy but are not read. It follows links, and takes no file or
 * folder twice.
 */
public final class FileFinder {
    private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");
    private static final Pattern BACKUP = Pattern.compile("(?s)(.+)(~|\\.bak|\\.orig)");

    /** The files are in order of path. What cannot be opened is among them, so that it is reported. */
    public record Found(List<InputFile> files, List<Finding> unread) {}

    private final PolicySources sources;
    private final Entry root;
    private final Readers readers = new Readers();
    private final Globs includes;
    private final Globs excludes;
    private final Set<Object> seen = new HashSet<>();
    private final List<InputFile> found = new ArrayList<>();
    private final List<Finding> unread = new ArrayList<>();

    /** The entries still to visit. Links come last, so that a file is found under its own name if it can be. */
    private final Deque<Entry> open = new ArrayDeque<>();

    /** The files that are not read. They are reported at the end, unless they were read under another name by then. */
    private final List<Entry> passedOver = new ArrayList<>();

    private FileFinder(PolicySources sources, Entry root) {
        this.sources = sources;
        this.root = root;
        includes = new Globs(sources.includes());
        excludes = new Globs(sources.excludes());
    }

    /** Uses only the patterns of the sources, and the place at which to report a pattern. */
    public static Found find(PolicySources sources, FileProvider provider) {
        Entry root = provider.root();
        FileFinder finder = new FileFinder(sources, root);
        if (root.kind() == Kind.FILE && finder.readers.isTable(root.path())) {
            return new Found(List.of(root.file()), List.of());
        }
        if (root.kind().isFolder()) {
            finder.open.add(root);
        }
        while (!finder.open.isEmpty()) {
            finder.visit(finder.open.remove());
        }
        finder.found.sort(Comparator.comparing(file -> file.source().path()));
        finder.passedOver.forEach(finder::reportIfItLooksLikePolicy);
        finder.reportUnmatchedPatterns();
        return new Found(finder.found, finder.unread);
    }

    private void visit(Entry entry) {
        String path = entry.path();
        Kind kind = entry.kind();
        if (!path.isEmpty() && excludes.match(path)) {
            return;
        }
        if (!path.isEmpty() && (isHidden(entry) || (kind.isFolder() ? kind.isOutput() : !isWanted(path)))) {
            passedOver.add(entry);
            return;
        }
        try {
            if (!seen.add(entry.identity())) {
                return;
            }
            if (kind.isFolder()) {
                enter(entry);
            } else if (kind == Kind.FILE) {
                take(entry.file());
            } else {
                throw new IOException("it is not a regular file");
            }
        } catch (IOException e) {
            found.add(InputFile.unreadable(entry.file().source(), e));
        }
    }

    private void take(InputFile file) {
        if (!ContentSniffer.isOutput(file)) {
            found.add(file);
        } else if (file.source().isInFolder() || !root.kind().isOutput()) {
            unread.add(UnreadFindings.output(file.source()));
        }
    }

    private static String nameOf(Entry entry) {
        return entry.path().substring(Folder.of(entry.path()).length());
    }

    private static boolean isHidden(Entry entry) {
        return nameOf(entry).startsWith(".");
    }

    private boolean isWanted(String path) {
        return includes.isEmpty() ? readers.readUnasked(path) : includes.match(path) && readers.canRead(path);
    }

    private void enter(Entry folder) throws IOException {
        List<Entry> entries = folder.children();
        if (entries.isEmpty() && !folder.path().isEmpty() && isWanted(folder.path() + "/a.yaml")) {
            unread.add(UnreadFindings.emptyFolder(folder.file().source()));
        }
        for (Entry entry : entries) {
            if (entry.isLink()) {
                open.addLast(entry);
            } else {
                open.addFirst(entry);
            }
        }
    }

    private void reportIfItLooksLikePolicy(Entry entry) {
        String path = entry.path();
        Kind kind = entry.kind();
        if (isHidden(entry) || kind.isFolder()) {
            SourceFile policy = firstUnreadPolicy(entry);
            if (policy != null) {
                unread.add(isHidden(entry) ? UnreadFindings.hidden(policy) : UnreadFindings.inOutputFolder(policy));
            }
        } else if (kind == Kind.MISSING && isWanted(path + "/a.yaml")) {
            unread.add(UnreadFindings.brokenLink(entry.file().source()));
        } else if (kind == Kind.FILE && isNew(entry) && isNearlyWanted(path) && !isBackup(path)) {
            Finding finding = readers.readUnasked(path)
                    ? UnreadFindings.outsideIncludes(entry.file().source())
                    : UnreadFindings.forName(entry.file());
            if (finding != null) {
                unread.add(finding);
            }
        }
    }

    /** Whether {@code includes} misses a file only by its extension or its folder, as {@code *.yaml} does {@code a/b.yml}. */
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

    private boolean isNew(Entry entry) {
        try {
            return seen.add(entry.identity());
        } catch (IOException gone) {
            return false;
        }
    }

    private @Nullable SourceFile firstUnreadPolicy(Entry entry) {
        Kind kind = entry.kind();
        if (excludes.match(entry.path()) || kind == Kind.MAVEN_OUTPUT || VERSION_CONTROL.contains(nameOf(entry))) {
            return null;
        }
        if (!kind.isFolder()) {
            return isWanted(entry.path()) && kind == Kind.FILE && isNew(entry) && ContentSniffer.isPolicy(entry.file())
                    ? entry.file().source()
                    : null;
        }
        try {
            return !isNew(entry)
                    ? null
                    : entry.children().stream()
                            .map(this::firstUnreadPolicy)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
        } catch (IOException unreadable) {
            return null;
        }
    }

    private void reportUnmatchedPatterns() {
        for (String pattern : sources.includes()) {
            Globs glob = new Globs(List.of(pattern));
            if (!found.isEmpty()
                    && !glob.isEmpty()
                    && found.stream().noneMatch(file -> glob.match(file.source().path()))) {
                unread.add(UnreadFindings.unmatched(pattern, sources.settings()));
            }
        }
    }
}
