package dev.commonground.read.yaml;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Lets SnakeYAML read two things that YAML allows and the library refuses: a tab between tokens, and a {@code ?} within a word between
 * brackets. The library finds tokens by peeking, and then takes their text unchanged. So peeking shows it a space for the tab and a letter
 * for the {@code ?}.
 *
 *
 * <p>The text is buffered here. The library's own buffer would repeat the checks of {@link TextFilter}, and be copied for error snippets
 * that we never show.
 */
final class LenientStream extends StreamReader {
    private static final int CHUNK = 1_024;
    private static final int[] NO_SNIPPET = {};

    private final Reader text;
    private final char[] chunk = new char[CHUNK];
    private int[] window = new int[2 * CHUNK];
    private int next;
    private int end;
    private boolean hasAll;
    private int index;
    private int line;
    private int column;
    private Mark mark = new Mark("", 0, 0, 0, NO_SNIPPET, 0);

    LenientStream(Reader text) {
        super("");
        this.text = text;
    }

    @Override
    public int peek() {
        int c = next < end || fill(0) ? window[next] : 0;
        return c == '\t' ? ' ' : c;
    }

    @Override
    public int peek(int ahead) {
        int c = next + ahead < end || fill(ahead) ? window[next + ahead] : 0;
        return c == '\t' ? ' ' : c == '?' && ahead > 0 ? 'q' : c;
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        for (int i = 0; i < length && (next < end || fill(0)); i++) {
            int c = window[next++];
            index++;
            if (c == '\n' || (c == '\r' && fill(0) && window[next] != '\n')) {
                line++;
                column = 0;
            } else if (c != '\uFEFF') {
                column++;
            }
        }
    }

    @Override
    public String prefix(int length) {
        if (length == 0) {
            return "";
        }
        int available = next + length < end || fill(length) ? length : end - next;
        return new String(window, next, available);
    }

    /** The library asks this only within a line. */
    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        next += length;
        index += length;
        column += length;
        return prefix;
    }

    @Override
    public Mark getMark() {
        // One token often ends where the next begins.
        if (mark.getIndex() != index) {
            mark = new Mark("", index, line, column, NO_SNIPPET, 0);
        }
        return mark;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }

    /** Reads ahead, and says whether the text has a code point at that distance. */
    private boolean fill(int ahead) {
        try {
            while (next + ahead >= end && !hasAll) {
                readChunk();
            }
        } catch (IOException e) {
            throw new YAMLException(e);
        }
        return next + ahead < end;
    }

    private void readChunk() throws IOException {
        int count = text.read(chunk);
        hasAll = count < 0;
        if (next > 0) {
            System.arraycopy(window, next, window, 0, end - next);
            end -= next;
            next = 0;
        }
        if (end + count > window.length) {
            window = Arrays.copyOf(window, 2 * window.length);
        }
        int at = 0;
        while (at < count) {
            char c = chunk[at++];
            window[end++] = c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE
                    ? c
                    : codePoint(c, at < count ? chunk[at++] : (char) text.read());
        }
    }

    private static int codePoint(char high, char low) {
        if (!Character.isSurrogatePair(high, low)) {
            throw new YAMLException("it holds half of a character");
        }
        return Character.toCodePoint(high, low);
    }
}
