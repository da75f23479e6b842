package dev.commonground.read;

import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;

/** A policy file, on disk or in an archive. */
public record InputFile(SourceFile source, Content content) {

    /** The bytes of a file, which may be asked for more than once. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** A file that will be reported, in its turn, as one that cannot be read. */
    public static InputFile unreadable(SourceFile source, IOException cause) {
        return new InputFile(source, () -> {
            throw cause;
        });
    }
}
