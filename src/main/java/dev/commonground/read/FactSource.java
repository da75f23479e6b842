package dev.commonground.read;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stream of questions, each a set of facts. Only one is in memory at a time. */
public interface FactSource {
    /** The most characters that one question may have. */
    int LONGEST = 1 << 20;

    /**
     * The next facts, by name: texts, lists of texts, and {@code Null.VALUE}. Null at the end.
     *
     * @throws UsageException if this question cannot be read; the next one still can
     */
    @Nullable
    Map<String, Object> next() throws IOException;

    /** Where the last question began, counted from 1. */
    long line();
}
