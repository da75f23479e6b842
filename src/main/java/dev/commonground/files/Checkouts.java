package dev.commonground.files;

import dev.commonground.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the Git checkout that a folder belongs to, without the program {@code git}. */
public final class Checkouts {
    private Checkouts() {}

    /** The root of the checkout. A submodule belongs to the project that holds it, unless the run started in the submodule. */
    public static Optional<Path> around(Path folder, Path start) {
        Optional<Path> root = nearest(folder);
        return root.filter(inner -> !start.startsWith(inner))
                .flatMap(inner -> nearest(inner.getParent()).filter(outer -> isSubmodule(inner, outer)))
                .flatMap(outer -> around(outer, start))
                .or(() -> root);
    }

    private static Optional<Path> nearest(@Nullable Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(".git")))
                .findFirst();
    }

    private static boolean isSubmodule(Path inner, Path outer) {
        try {
            String path = Pattern.quote(PolicySources.relative(outer, inner));
            return Pattern.compile("(?m)^\\s*path\\s*=\\s*\"?" + path + "\"?\\s*$")
                    .matcher(Names.composed(Files.readString(outer.resolve(".gitmodules"))))
                    .find();
        } catch (IOException hasNone) {
            return false;
        }
    }
}
