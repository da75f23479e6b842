package dev.commonground.read.yaml;

import java.io.Reader;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Lets SnakeYAML read two things that YAML allows and the library refuses: a tab between tokens, and a {@code ?} within a word between
 * brackets. The library finds tokens by peeking, and then takes their text unchanged. So peeking shows it a space for the tab and a letter
 * for the {@code ?}.
 */
final class LenientStream extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final int linesBefore;

    /** Takes the line of its file in which the text begins. */
    LenientStream(Reader text, int firstLine) {
        super(text);
        linesBefore = firstLine - 1;
    }

    @Override
    public Mark getMark() {
        return new Mark("", getIndex(), linesBefore + getLine(), getColumn(), NO_SNIPPET, 0);
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        int c = super.peek(ahead);
        return c == '\t' ? ' ' : c == '?' && ahead > 0 ? 'q' : c;
    }
}
