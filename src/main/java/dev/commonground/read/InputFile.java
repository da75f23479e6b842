package dev.commonground.read;

import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;

/** A policy file, on disk or in an archive. */
public record InputFile(SourceFile source, Content content) {

    /** The bytes of a file, which may be asked for more than once. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** The first folder of the file's path, else its name without the extension. */
    public String defaultTeam() {
        String path = source.path();
        int end = path.indexOf('/') > 0 ? path.indexOf('/') : path.lastIndexOf('.');
        return Normalizer.normalize(end > 0 ? path.substring(0, end) : path, Normalizer.Form.NFC);
    }

    /** A file that will be reported, in its turn, as one that cannot be read. */
    public static InputFile unreadable(SourceFile source, IOException cause) {
        return new InputFile(source, () -> {
            throw cause;
        });
    }
}
