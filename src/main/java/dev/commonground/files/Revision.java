package dev.commonground.files;

import static java.util.Objects.requireNonNull;

import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The policy files as a Git revision has them, copied into a temporary folder. The work tree is not touched. */
public final class Revision implements AutoCloseable {
    private static final Pattern READABLE =
            Pattern.compile("(?i)[^\n]*\\.(ya?ml|json|csv|tsv|xlsx|dmn)|(.*/)?pom\\.xml");
    private static final int DEEPEST_LINKS = 8;

    private final String name;
    private final Git git;
    private final String commit;
    private final Path temporary;
    private final Path copy;
    private final List<String> submodules = new ArrayList<>();

    private Revision(String name, Git git, String commit, String fileName) throws IOException {
        this.name = name;
        this.git = git;
        this.commit = commit;
        temporary = Files.createTempDirectory("common-ground");
        copy = temporary.resolve(fileName);
    }

    /** Takes a folder or a file of the work tree. */
    public static Revision of(String name, Path path) {
        Path folder = Files.isDirectory(path)
                ? path
                : requireNonNull(path.toAbsolutePath().getParent());
        Revision revision = null;
        try {
            Git git = new Git(folder);
            String prefix = git.ask("rev-parse", "--show-prefix");
            if (prefix == null) {
                throw new UsageException(
                        "there is no revision `" + name
                                + "`: the policies are in no Git repository, or in one that git does not trust (see `safe.directory`)");
            }
            String commit =
                    name.startsWith("-") ? null : git.ask("rev-parse", "--verify", "--quiet", name + "^{commit}");
            if (commit == null) {
                throw new UsageException(lacking(name, git));
            }
            String fileName = folder.equals(path) ? "" : String.valueOf(path.getFileName());
            revision = new Revision(name, git, commit, fileName.isEmpty() ? "policies" : fileName);
            try (Git.Store store = git.new Store()) {
                revision.copyAll(store, prefix, fileName);
            }
            return revision;
        } catch (IOException | RuntimeException e) {
            if (revision != null) {
                revision.close();
            }
            throw e instanceof RuntimeException own
                    ? own
                    : new UsageException("the revision `" + name + "` cannot be read: " + Phrases.cause(e), e);
        }
    }

    private static String lacking(String name, Git git) throws IOException {
        boolean isShallow = "true".equals(git.ask("rev-parse", "--is-shallow-repository"));
        String start = name.replaceFirst("[~^].*", "");
        String remote = Objects.toString(git.ask("remote"), "")
                .lines()
                .filter(each -> start.startsWith(each + "/"))
                .findFirst()
                .orElse(null);
        String fetch;
        if (!start.equals(name) && isShallow && git.ask("rev-parse", "--verify", "--quiet", start) != null) {
            fetch = "git fetch --unshallow";
        } else {
            String branch = remote == null ? start : start.substring(remote.length() + 1);
            fetch = "git fetch " + (isShallow && start.equals(name) ? "--depth=1 " : "")
                    + (remote != null
                            ? remote + " +" + branch + ":refs/remotes/" + start
                            : "origin " + (start.matches("\\p{XDigit}{40,}") ? start : start + ":" + start));
        }
        return (isShallow ? "this shallow clone lacks the revision `" : "this repository has no revision `") + name
                + "`; correct the name, or fetch it with: " + fetch;
    }

    /** Null if the revision has nothing there. */
    public @Nullable Path copy() {
        return Files.exists(copy) ? copy : null;
    }

    /** A model may import the others in its folder. */
    private void copyAll(Git.Store store, String folder, String fileName) throws IOException {
        if (fileName.isEmpty()) {
            copy(store, folder.replaceFirst("/$", ""), copy, 0);
            return;
        }
        copy(store, folder + fileName, copy, 0);
        Git.Stored beside = Names.fold(fileName).endsWith(".dmn") ? store.get(commit + ":" + folder) : null;
        for (String[] entry : beside == null ? List.<String[]>of() : entries(beside)) {
            if (entry[1].matches("(?i)[^/\n]*\\.dmn")) {
                copy(store, folder + entry[1], temporary.resolve(entry[1]), 0);
            }
        }
    }

    /** Each with its mode and its path. */
    private List<String[]> entries(Git.Stored tree) throws IOException {
        String listing = git.ask("ls-tree", "-r", "-z", "--full-tree", tree.id());
        if (listing == null) {
            throw new IOException("git cannot list its files");
        }
        return Stream.of(listing.split("\0", -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry ->
                        new String[] {entry.substring(0, entry.indexOf(' ')), entry.substring(entry.indexOf('\t') + 1)})
                .toList();
    }

    private void copy(Git.Store store, String path, Path target, int links) throws IOException {
        Git.Stored stored = store.get(commit + ":" + path);
        if (!target.normalize().startsWith(temporary)
                || links > DEEPEST_LINKS
                || (stored != null
                        && stored.type().equals("link")
                        && READABLE.matcher(path).matches())) {
            throw new UsageException(
                    "`" + path + "` in the revision `" + name
                            + "` leads out of the repository, nowhere, or in a circle; check that revision out, and name its folder");
        }
        if (stored != null && stored.type().equals("blob")) {
            Files.createDirectories(requireNonNull(target.getParent()));
            Files.write(target, stored.content());
        }
        for (String[] entry : stored != null && stored.type().equals("tree") ? entries(stored) : List.<String[]>of()) {
            String inner = (path.isEmpty() ? "" : path + "/") + entry[1];
            if (entry[0].equals("160000")) {
                submodules.add(entry[1]);
            } else if (entry[0].equals("120000") || READABLE.matcher(entry[1]).matches()) {
                copy(store, inner, target.resolve(entry[1]), links + (entry[0].equals("120000") ? 1 : 0));
            }
        }
    }

    /** The paths of the submodules in it, whose files are not copied. */
    public List<String> submodules() {
        return submodules;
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
