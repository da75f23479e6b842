package dev.commonground.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.commonground.files.Git.Entry;
import dev.commonground.files.Git.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of one commit of one repository. */
final class StoredFiles implements AutoCloseable {
    private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";

    private final Path root;
    private final String commit;
    private final Git git;
    private final Git.Store store;

    StoredFiles(Path root, String commit) throws IOException {
        this.root = root;
        this.commit = commit;
        git = new Git(root);
        store = git.new Store();
    }

    /** The object at a path, or null. The path of the root is empty. */
    synchronized @Nullable Stored get(String path) throws IOException {
        return store.get(commit + ":" + path);
    }

    /** A file's content as a checkout would have it, after filters such as Git LFS. */
    byte[] checkedOut(String path) throws IOException {
        Stored file = requireNonNull(get(path));
        if (!isPointer(file.content())) {
            return file.content();
        }
        return git.filtered(file.id(), path)
                .filter(content -> !isPointer(content))
                .orElseThrow(() -> new IOException("it holds only a Git LFS pointer for `" + path
                        + "`; install Git LFS, and run: git lfs fetch origin " + commit));
    }

    private static boolean isPointer(byte[] content) {
        return new String(content, 0, Math.min(content.length, LFS_POINTER.length()), ISO_8859_1).equals(LFS_POINTER);
    }

    /** The entries of a folder; empty if the path is no folder. */
    List<Entry> entries(String folder, boolean atAnyDepth) throws IOException {
        Stored tree = get(folder);
        return tree != null && tree.type().equals("tree") ? git.entries(tree.id(), atAnyDepth) : List.of();
    }

    /** The path of the submodule that is at a path or holds it; null if there is none. */
    @Nullable
    Entry submoduleAround(String path) throws IOException {
        String folder = "";
        for (String name : path.split("/", -1)) {
            String inner = folder.isEmpty() ? name : folder + "/" + name;
            for (Entry entry : entries(folder, false)) {
                if (entry.isSubmodule() && entry.path().equals(name)) {
                    return new Entry(entry.mode(), entry.id(), 0, inner);
                }
            }
            folder = inner;
        }
        return null;
    }

    /** The files of a submodule, at the commit that this one names. */
    StoredFiles submodule(String path, String id) throws IOException {
        Path inner = PolicySources.below(root, path);
        if (!Files.exists(inner.resolve(".git"))) {
            throw new IOException(
                    "`" + path
                            + "` is a submodule there, and is not checked out here; fetch it, add it to `excludes`, or check that revision out and name its folder");
        } else if (new Git(inner).commitOf(id) == null) {
            throw new IOException("the submodule `" + path
                    + "` lacks the commit that it names; in that folder, run: git fetch origin " + id);
        }
        return new StoredFiles(inner, id);
    }

    /** The paths that the work tree no longer has. */
    List<String> deleted() throws IOException {
        return git.list(
                "git cannot compare it with the work tree",
                "diff-index",
                "-z",
                "--name-only",
                "--diff-filter=D",
                commit,
                "--");
    }

    @Override
    public void close() {
        store.close();
    }
}
