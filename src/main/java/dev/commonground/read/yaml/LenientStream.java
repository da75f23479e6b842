package dev.commonground.read.yaml;

import java.io.Reader;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * SnakeYAML finds its tokens by peeking, and then takes their text as it is. So this shows it a space for each tab,
 * which it refuses between tokens, and a letter for a {@code ?} within a word, which it refuses between brackets.
 */
final class LenientStream extends StreamReader {
    LenientStream(Reader text) {
        super(text);
    }

    @Override
    public int peek() {
        int c = super.peek();
        return c == '\t' ? ' ' : c;
    }

    @Override
    public int peek(int ahead) {
        int c = super.peek(ahead);
        return c == '\t' ? ' ' : c == '?' && ahead > 0 ? 'q' : c;
    }
}
