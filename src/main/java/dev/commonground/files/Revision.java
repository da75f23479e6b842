package dev.commonground.files;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.read.ReadLimits;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The policy files as a Git revision has them, copied into a temporary folder. The work tree is not touched. */
public final class Revision implements AutoCloseable {
    private static final Pattern READABLE =
            Pattern.compile("(?i)[^\n]*\\.(ya?ml|json|csv|tsv|xlsx|dmn)|(.*/)?pom\\.xml");
    private static final int DEEPEST_LINKS = 8;

    private final String name;
    private final PolicySources sources;
    private final boolean isOneFile;
    private final Path temporary;
    private final List<String> unfollowedLinks = new ArrayList<>();
    private Path copy;
    private boolean hasPolicies;
    private List<String> formerPlaces = List.of();

    private Revision(String name, PolicySources sources) throws IOException {
        this.name = name;
        this.sources = sources;
        isOneFile = !Files.isDirectory(sources.directory());
        temporary = Files.createTempDirectory("common-ground");
        copy = temporary.resolve("policies");
    }

    /** For the policy directory or the one file of some sources. */
    public static Revision of(String name, PolicySources sources) {
        Revision revision = null;
        try {
            revision = new Revision(name, sources);
            revision.read();
            return revision;
        } catch (IOException | RuntimeException e) {
            if (revision != null) {
                revision.close();
            }
            throw e instanceof RuntimeException own && !(e instanceof InvalidPathException)
                    ? own
                    : new UsageException("the revision `" + name + "` cannot be read: " + Phrases.cause(e), e);
        }
    }

    private void read() throws IOException {
        Path place = sources.directory();
        Path real = place.toRealPath();
        Path root = Checkouts.around(place, sources.repository()).orElse(null);
        // A link in the repository is followed as the revision has it, since it may have led elsewhere then.
        if (root == null || !(real.startsWith(root.toRealPath()) || place.startsWith(sources.working()))) {
            place = real;
            root = Checkouts.around(real, sources.repository()).orElse(null);
        }
        if (root == null || new Git(root).ask("rev-parse", "--git-dir") == null) {
            throw new UsageException(
                    "there is no revision `" + name
                            + "`: the policies are in no Git repository, or in one that git does not trust (see `safe.directory`)");
        }
        String path = PolicySources.relative(root, place);
        try (StoredFiles files = new StoredFiles(root, RevisionNames.commitOf(name, new Git(root)))) {
            copyPolicies(files, path);
            if (!hasPolicies && !real.startsWith(root.toRealPath())) {
                throw leadsNowhere(path);
            } else if (!hasPolicies) {
                followAMove(files, path, PolicySources.relative(root.toRealPath(), real));
            }
        }
    }

    private void followAMove(StoredFiles files, String path, String realPath) throws IOException {
        formerPlaces = !realPath.equals(path) && files.get(realPath) != null
                ? List.of(realPath)
                : MovedPolicies.formerPlaces(
                        files,
                        Lists.map(
                                FileFinder.find(sources).files(),
                                file -> file.source().path()),
                        isOneFile);
        if (formerPlaces.size() == 1) {
            copyPolicies(files, formerPlaces.get(0));
        }
    }

    private void copyPolicies(StoredFiles files, String path) throws IOException {
        Git.Entry submodule = files.submoduleAround(path);
        if (submodule != null) {
            try (StoredFiles inner = files.submodule(submodule.path(), submodule.id())) {
                copyPolicies(inner, path.substring(submodule.path().length()).replaceFirst("^/", ""));
            }
            return;
        }
        Git.Stored stored = files.get(path);
        if (stored != null && stored.type().equals("link")) {
            throw leadsNowhere(path);
        } else if (stored == null || isOneFile == stored.type().equals("tree")) {
            return;
        }
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        if (isOneFile) {
            copy = PolicySources.below(temporary, path.substring(folder.length()));
        }
        copy(files, path, copy, 0);
        hasPolicies = Files.isRegularFile(copy)
                || !FileFinder.find(sources.at(copy)).files().isEmpty();
        // A model may import the others in its folder.
        if (isOneFile && Names.fold(path).endsWith(".dmn")) {
            for (Git.Entry entry : files.entries(folder, false)) {
                if (entry.path().matches("(?i)[^\n]*\\.dmn")) {
                    copy(files, folder + entry.path(), PolicySources.below(temporary, entry.path()), 0);
                }
            }
        }
    }

    private void copy(StoredFiles files, String path, Path target, int links) throws IOException {
        Git.Stored stored = files.get(path);
        boolean isLost = stored == null || stored.type().equals("link");
        if (!target.normalize().startsWith(temporary)
                || links > DEEPEST_LINKS
                || (isLost && READABLE.matcher(path).matches())) {
            throw leadsNowhere(path);
        } else if (stored == null || isLost) {
            unfollowedLinks.add(PolicySources.relative(copy, target));
        } else if (stored.type().equals("tree")) {
            copyFolder(files, path, target, links);
        } else if (READABLE.matcher(path).matches()) {
            write(target, files.content(stored, path));
        } else if (UnreadFindings.forName(stored.asFile(path)) != null) {
            write(target, stored.content());
        }
    }

    private void copyFolder(StoredFiles files, String path, Path target, int links) throws IOException {
        for (Git.Entry entry : files.entries(path, true)) {
            String inner = (path.isEmpty() ? "" : path + "/") + entry.path();
            Path innerTarget = PolicySources.below(target, entry.path());
            boolean isReadable = READABLE.matcher(inner).matches();
            // A policy file may name a table that `excludes` leaves out.
            if (!isReadable && (inner.contains("\n") || sources.leavesOut(PolicySources.relative(copy, innerTarget)))) {
                continue;
            }
            if (entry.isSubmodule()) {
                try (StoredFiles submodule = files.submodule(inner, entry.id())) {
                    copyFolder(submodule, "", innerTarget, links);
                }
            } else if (isReadable || entry.size() <= ReadLimits.POLICY.bytes()) {
                copy(files, inner, innerTarget, links + (entry.isLink() ? 1 : 0));
            }
        }
    }

    private static void write(Path file, byte[] content) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, content);
    }

    private UsageException leadsNowhere(String path) {
        return new UsageException(
                "`" + path + "` in the revision `" + name
                        + "` leads out of the repository, nowhere, or in a circle; check that revision out, and name its folder");
    }

    /** Null if the revision has no policies there. */
    public @Nullable Path copy() {
        return hasPolicies ? copy : null;
    }

    /** If it has none in their place: where it has some that the work tree has not. Only a single such place is copied. */
    public List<String> formerPlaces() {
        return formerPlaces;
    }

    /** The links below the policy directory that lead out of the revision, and may be to folders of policies. */
    public List<String> unfollowedLinks() {
        return unfollowedLinks.stream()
                .filter(path -> !("/" + path).contains("/.") && !Files.isRegularFile(sources.pathOf(path)))
                .toList();
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(temporary)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UsageException(
                    "the copy of the revision `" + name + "` cannot be removed: " + Phrases.cause(e), e);
        }
    }
}
