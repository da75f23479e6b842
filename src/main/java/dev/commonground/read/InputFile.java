package dev.commonground.read;

import dev.commonground.source.SourceFile;
import dev.commonground.source.TableEntry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A policy file, on disk or in an archive.
 *
 * @param entry the entry of {@code tables} that it is read for, if any
 */
public record InputFile(
        SourceFile source,
        Content content,
        Folder folder,
        @Nullable TableEntry entry) {
    public InputFile(SourceFile source, Content content) {
        this(source, content, Folder.NONE, null);
    }

    public InputFile(SourceFile source, Content content, Folder folder) {
        this(source, content, folder, null);
    }

    /** A file that stands alone, under the name to show for it. */
    public static InputFile onDisk(Path file, String shown) {
        return new InputFile(SourceFile.named(shown), () -> Files.newInputStream(file));
    }

    public InputFile namedBy(TableEntry table) {
        return new InputFile(source, content, folder, table);
    }

    /** The bytes of a file, which may be asked for more than once. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** A file that cannot be read. The failure is thrown on reading, so that it is reported in order with other files' errors. */
    public static InputFile unreadable(SourceFile source, IOException cause) {
        return new InputFile(source, () -> {
            throw cause;
        });
    }
}
