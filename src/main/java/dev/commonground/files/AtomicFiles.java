package dev.commonground.files;

import static java.util.Objects.requireNonNull;

import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** Files that appear whole or not at all. */
public final class AtomicFiles {
    /** What goes into a file. It leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, Content content) {
        // Not Files.createTempFile, which would leave the result readable by its owner alone.
        Path partial = file.resolveSibling("." + file.getFileName() + "."
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream out = new BufferedOutputStream(
                        Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), 1 << 16)) {
                    content.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new UsageException("cannot write " + file + ": " + Phrases.cause(e), e);
        }
    }

    /** Whether this is a part of a result, left by a run that was killed while writing. */
    public static boolean isLeftOver(Path file) {
        return String.valueOf(file.getFileName())
                .matches("\\.(report|merged-policy|annotations|diff|policy\\.schema)\\.[a-z]+\\.[0-9a-f]{10,16}");
    }

    public static void copy(Path from, Path to) {
        write(to, out -> Files.copy(from, out));
    }

    public static void remove(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UsageException("cannot remove the outdated " + file + ": " + Phrases.cause(e), e);
        }
    }
}
