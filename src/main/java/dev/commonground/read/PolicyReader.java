package dev.commonground.read;

import dev.commonground.source.Change;
import dev.commonground.source.TextEdit;
import java.util.List;
import java.util.function.Function;

/** Reads the files of one format into the written model. One instance serves one run, on several threads. */
public interface PolicyReader {
    /** Whether it can read a file of this name. */
    boolean canRead(String path);

    /** Whether such a file is read by default, without being named by {@code includes} or {@code tables}. */
    boolean readsUnasked(String path);

    /** What is wrong with the file is in the result, and is not thrown. */
    ReadFile read(InputFile file);

    /** Turns changes to the rules of a file into edits of its text: none where that cannot be done safely. */
    Function<Change, List<TextEdit>> editor(InputFile file);
}
