package dev.commonground.read;

import dev.commonground.text.UsageException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The text of a stream that can be read only once, such as a pipe. */
public final class StreamText {
    private StreamText() {}

    /** Reads UTF-16 if a byte-order mark says so, and else the given encoding. It never blocks for more input than it needs. */
    public static BufferedReader of(InputStream stream, Charset otherwise) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        in.mark(1);
        int first = in.read();
        in.reset();
        boolean isWide = (first == 0xff || first == 0xfe) && !otherwise.name().startsWith("UTF-32");
        BufferedReader text =
                new BufferedReader(new InputStreamReader(in, isWide ? StandardCharsets.UTF_16 : otherwise));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    /**
     * Returns the text unchanged, after checking it for bytes that could not be decoded.
     *
     * @throws UsageException if there were any
     */
    public static String whole(String text) {
        if (text.indexOf('\uFFFD') >= 0) {
            throw new UsageException("this is not UTF-8");
        }
        return text;
    }
}
