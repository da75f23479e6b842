package dev.commonground;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a wrong argument of the API by its name. */
final class Arguments {
    private Arguments() {}

    static <T> T present(@Nullable T value, String name) {
        if (value == null) {
            throw new PolicyException("the argument `" + name + "` is null");
        }
        return value;
    }

    static List<String> patterns(String[] patterns) {
        List<String> checked = new ArrayList<>();
        for (String pattern : present(patterns, "patterns")) {
            checked.add(present(pattern, "patterns[" + checked.size() + "]"));
        }
        return List.copyOf(checked);
    }

    static Path onDisk(@Nullable Path path, String name) {
        Path given = present(path, name);
        if (!given.getFileSystem().equals(FileSystems.getDefault())) {
            throw new PolicyException(
                    "the argument `" + name + "` is not on the default file system: " + given.toUri());
        }
        return given;
    }
}
