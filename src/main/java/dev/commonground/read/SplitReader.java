package dev.commonground.read;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Predicate;

/** Reads a text part by part, so that a mistake in one part does not hide the others. No part is held in memory. */
public final class SplitReader extends Reader {
    private final Reader in;
    private final int peeked;
    private final Predicate<String> beginsAPart;
    private final char[] buffer = new char[1 << 14];
    private int next;
    private int end;
    private int line = 1;
    private boolean isAtLineStart = true;
    private boolean isAtPartEnd;
    private boolean isStarted;

    /** Takes a test of each line's first characters, and how many of those it needs. The first line begins a part in any case. */
    public SplitReader(Reader in, int peeked, Predicate<String> beginsAPart) {
        this.in = in;
        this.peeked = peeked;
        this.beginsAPart = beginsAPart;
    }

    /** Skips what is left of the current part, and says whether there is another. */
    public boolean nextPart() throws IOException {
        while (hasMoreOfPart() && isStarted) {
            take();
        }
        isStarted = true;
        isAtPartEnd = false;
        return has(1);
    }

    /** The line of the next character, counted from 1. */
    public int line() {
        return line;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && hasMoreOfPart()) {
            target[offset + count++] = take();
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private char take() throws IOException {
        char c = buffer[next++];
        isAtLineStart = c == '\n' || (c == '\r' && !(has(1) && buffer[next] == '\n'));
        line += isAtLineStart ? 1 : 0;
        return c;
    }

    private boolean hasMoreOfPart() throws IOException {
        if (isAtLineStart) {
            isAtLineStart = false;
            int count = has(peeked) ? peeked : end - next;
            isAtPartEnd = beginsAPart.test(new String(buffer, next, count));
        }
        return !isAtPartEnd && has(1);
    }

    private boolean has(int count) throws IOException {
        while (end - next < count) {
            System.arraycopy(buffer, next, buffer, 0, end - next);
            end -= next;
            next = 0;
            int read = in.read(buffer, end, buffer.length - end);
            if (read < 0) {
                return false;
            }
            end += read;
        }
        return true;
    }

    /** A parser may close its part while other parts are still to be read. */
    @Override
    public void close() {}
}
