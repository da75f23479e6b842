package dev.commonground.files;

import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Where policy files come from: a disk, a zip, a Git revision, or memory. */
public interface FileProvider extends Folder {
    /** The policy directory, or the one file that is named in its place. */
    Entry root();

    /** What an entry is, or what it links to. */
    enum Kind {
        FILE,
        FOLDER,
        /** A folder for the results of Common Ground. */
        OUTPUT_FOLDER,
        /** The {@code target} beside a POM. */
        MAVEN_OUTPUT,
        /** Nothing is there, as at the end of a broken link. */
        MISSING,
        /** Neither a file nor a folder, such as a pipe. */
        OTHER;

        public boolean isFolder() {
            return this == FOLDER || isOutput();
        }

        public boolean isOutput() {
            return this == OUTPUT_FOLDER || this == MAVEN_OUTPUT;
        }
    }

    /** A file or a folder. */
    interface Entry {
        /** Its path and, for a file, its content. The path of the policy directory is empty. */
        InputFile file();

        Kind kind();

        boolean isLink();

        /** A value that is equal for two entries just if they lead to the same file or folder. */
        Object identity() throws IOException;

        /** In order of name. */
        List<Entry> children() throws IOException;

        default String path() {
            return file().source().path();
        }
    }

    /** The entry at a path below the root. Unlike {@link #open}, this follows any link. */
    default Entry find(String path) throws IOException {
        Entry entry = root();
        while (!entry.path().equals(path)) {
            entry = entry.children().stream()
                    .filter(child -> (path + "/").startsWith(child.path() + "/"))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchFileException(path));
        }
        return entry;
    }

    /** Whether the root is a file that is no table, and so can only be a merged policy. */
    default boolean isMergedPolicy() {
        return root().kind() == Kind.FILE && !new Readers().isTable(root().path());
    }
}
