package dev.commonground.files;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.read.Folder;
import dev.commonground.read.ReadLimits;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The policy files as a Git revision has them. They are read from Git until this is closed, and nothing is written. */
public final class Revision implements AutoCloseable {
    private static final Pattern READABLE =
            Pattern.compile("(?i)[^\n]*\\.(ya?ml|json|csv|tsv|xlsx|dmn)|(.*/)?pom\\.xml");
    private static final int DEEPEST_LINKS = 8;

    private final String name;
    private final PolicySources sources;
    private final boolean isOneFile;
    private final List<StoredFiles> opened = new ArrayList<>();
    private final List<String> unfollowedLinks = new ArrayList<>();
    private ListedFiles listed = new ListedFiles("");
    private boolean hasPolicies;
    private List<String> formerPlaces = List.of();

    private Revision(String name, PolicySources sources) {
        this.name = name;
        this.sources = sources;
        isOneFile = !Files.isDirectory(sources.directory());
    }

    /** Opens the revision's version of the policy directory, or of the one file that stands for it. */
    public static Revision of(String name, PolicySources sources) {
        Revision revision = new Revision(name, sources);
        try {
            revision.read();
            return revision;
        } catch (IOException | RuntimeException e) {
            revision.close();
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
        StoredFiles files = closedLater(new StoredFiles(root, RevisionNames.commitOf(name, new Git(root))));
        listPolicies(files, path);
        if (!hasPolicies && !real.startsWith(root.toRealPath())) {
            throw leadsNowhere(path);
        } else if (!hasPolicies) {
            followAMove(files, path, PolicySources.relative(root.toRealPath(), real));
        }
    }

    private StoredFiles closedLater(StoredFiles files) {
        opened.add(files);
        return files;
    }

    private void followAMove(StoredFiles files, String path, String realPath) throws IOException {
        formerPlaces = !realPath.equals(path) && files.get(realPath) != null
                ? List.of(realPath)
                : MovedPolicies.formerPlaces(
                        files,
                        Lists.map(
                                FileFinder.find(sources, new DiskFiles(sources)).files(),
                                file -> file.source().path()),
                        isOneFile);
        if (formerPlaces.size() == 1) {
            listPolicies(files, formerPlaces.get(0));
        }
    }

    private void listPolicies(StoredFiles files, String path) throws IOException {
        Git.Entry submodule = files.submoduleAround(path);
        if (submodule != null) {
            listPolicies(
                    closedLater(files.submodule(submodule.path(), submodule.id())),
                    path.substring(submodule.path().length()).replaceFirst("^/", ""));
            return;
        }
        Git.Stored stored = files.get(path);
        if (stored != null && stored.type().equals("link")) {
            throw leadsNowhere(path);
        } else if (stored == null || isOneFile == stored.type().equals("tree")) {
            return;
        }
        String folder = Folder.of(path);
        String root = isOneFile ? Names.composed(path.substring(folder.length())) : "";
        listed = new ListedFiles(root);
        list(files, path, root, 0);
        hasPolicies = isOneFile || !FileFinder.find(sources, listed).files().isEmpty();
        // A model may import the others in its folder.
        if (isOneFile && Names.fold(path).endsWith(".dmn")) {
            for (Git.Entry entry : files.entries(folder, false)) {
                if (entry.path().matches("(?i)[^\n]*\\.dmn")) {
                    list(files, folder + entry.path(), Names.composed(entry.path()), 0);
                }
            }
        }
    }

    /** Lists a path of the repository, given its path below the policy directory and the number of links followed to get there. */
    private void list(StoredFiles files, String path, String shown, int links) throws IOException {
        Git.Stored stored = files.get(path);
        boolean isLost = stored == null || stored.type().equals("link");
        if (links > DEEPEST_LINKS || (isLost && READABLE.matcher(path).matches())) {
            throw leadsNowhere(path);
        } else if (stored == null || isLost) {
            unfollowedLinks.add(shown);
        } else if (stored.type().equals("tree")) {
            listFolder(files, path, shown, links);
        } else if (READABLE.matcher(path).matches()) {
            // What Git LFS cannot supply ends the diff here, with a message that says how to fetch it.
            files.checkedOut(path);
            listed.add(SourceFile.named(shown), () -> new ByteArrayInputStream(files.checkedOut(path)));
        } else {
            listed.add(
                    SourceFile.named(shown),
                    () -> requireNonNull(files.get(path)).asFile(path).content().open());
        }
    }

    private void listFolder(StoredFiles files, String path, String shown, int links) throws IOException {
        for (Git.Entry entry : files.entries(path, true)) {
            String inner = join(path, entry.path());
            String innerShown = join(shown, Names.composed(entry.path()));
            boolean isReadable = READABLE.matcher(inner).matches();
            // A policy file may name a table that `excludes` leaves out.
            if (!isReadable && (inner.contains("\n") || sources.leavesOut(innerShown))) {
                continue;
            }
            if (entry.isSubmodule()) {
                listFolder(closedLater(files.submodule(inner, entry.id())), "", innerShown, links);
            } else if (isReadable || entry.size() <= ReadLimits.POLICY.bytes()) {
                list(files, inner, innerShown, links + (entry.isLink() ? 1 : 0));
            }
        }
    }

    private static String join(String folder, String path) {
        return folder.isEmpty() ? path : folder + "/" + path;
    }

    private UsageException leadsNowhere(String path) {
        return new UsageException(
                "`" + path + "` in the revision `" + name
                        + "` leads out of the repository, nowhere, or in a circle; check that revision out, and name its folder");
    }

    /** Null if the revision has no policies there. */
    public @Nullable FileProvider files() {
        return hasPolicies ? listed : null;
    }

    /**
     * If the revision has no policies in today's place: the places where it has policy files that the work tree lacks. They are read only
     * if there is just one such place.
     */
    public List<String> formerPlaces() {
        return formerPlaces;
    }

    /** The links below the policy directory that lead out of the revision. They may hide folders of policies. */
    public List<String> unfollowedLinks() {
        return unfollowedLinks.stream()
                .filter(path -> !("/" + path).contains("/.") && !Files.isRegularFile(sources.pathOf(path)))
                .toList();
    }

    @Override
    public void close() {
        opened.forEach(StoredFiles::close);
    }
}
