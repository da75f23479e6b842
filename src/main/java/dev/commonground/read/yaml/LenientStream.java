package dev.commonground.read.yaml;

import java.io.Reader;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Lets SnakeYAML read two things that YAML allows and the library refuses: a tab between tokens, and a {@code ?} within a word between
 * brackets. The library finds tokens by peeking, and then takes their text unchanged. So peeking shows it a space for the tab and a letter
 * for the {@code ?}.
 */
final class LenientStream extends StreamReader {
    LenientStream(Reader text) {
        super(text);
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
