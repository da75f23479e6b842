package dev.commonground.read;

import dev.commonground.text.Names;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that a policy file may refer to: those of its policy directory, or of its bundle. */
public interface Folder {
    /** For a file that stands alone. */
    Folder NONE = new Folder() {
        @Override
        public InputFile open(String path) throws IOException {
            throw new NoSuchFileException(path);
        }

        @Override
        public List<String> list(String folder) {
            return List.of();
        }
    };

    /**
     * The file at a path below the root.
     *
     * @throws IOException if there is none, or it is a link to the outside
     */
    InputFile open(String path) throws IOException;

    /** The paths of the files in a folder, in order. The folder is empty for the root, and else ends in a slash. */
    List<String> list(String folder);

    /** The folder of a path, as {@link #list} takes it. */
    static String of(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Resolves a name that one file uses for another. Null if the name leads out of the root, or is a URL. */
    static @Nullable String resolve(String from, String name) {
        if (name.matches("(?s)([/\\\\]|[A-Za-z][\\w+.-]*:).*")) {
            return null;
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (of(from) + name.replace('\\', '/')).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    return null;
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return Names.composed(String.join("/", steps));
    }
}
