package dev.commonground.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.Place;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Finds a file's encoding, and checks its size against the limit, before it is read. */
public final class CharsetDetector {
    private static final int BUFFER = 1 << 14;

    /** The position of the first byte that is not UTF-8, or -1. */
    private long firstForeign = -1;

    private boolean hasUtf8;
    private int missingBytes;

    private CharsetDetector() {}

    public static Charset detect(InputFile file, ReadLimits limits, FileProblems problems) throws IOException {
        CharsetDetector detector = new CharsetDetector();
        long size = 0;
        try (InputStream in = file.content().open()) {
            byte[] buffer = new byte[BUFFER];
            int count = in.readNBytes(buffer, 0, BUFFER);
            Charset wide = wideCharset(buffer, count);
            for (; count > 0; count = in.readNBytes(buffer, 0, BUFFER)) {
                if (size + count > limits.bytes()) {
                    throw problems.refuse(
                            problems.at(1, 1),
                            "the file is larger than the limit of " + (limits.bytes() >> 20) + " MB",
                            "split it into several files, or add it to `excludes` if it is not a policy.");
                }
                detector.scan(buffer, count, size);
                size += count;
            }
            if (wide != null) {
                return wide;
            }
        }
        if (detector.firstForeign < 0 && detector.missingBytes == 0) {
            return UTF_8;
        }
        int line = lineAt(file, detector.firstForeign < 0 ? size : detector.firstForeign);
        return detector.otherThanUtf8(problems.at(line, 1), problems);
    }

    /** Detects UTF-16 and UTF-32 without a byte-order mark by the zero bytes of the first character, as the YAML specification does. */
    private static @Nullable Charset wideCharset(byte[] start, int count) {
        if (count < 2) {
            return null;
        }
        boolean littleEndian = (start[0] == (byte) 0xff && start[1] == (byte) 0xfe) || (start[0] != 0 && start[1] == 0);
        if (littleEndian) {
            return count >= 4 && start[2] == 0 && start[3] == 0
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        }
        if (start[0] == 0 && start[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        return start[0] == 0 || (start[0] == (byte) 0xfe && start[1] == (byte) 0xff) ? StandardCharsets.UTF_16BE : null;
    }

    private void scan(byte[] bytes, int count, long start) {

        for (int i = 0; i < count; i++) {
            if (bytes[i] < 0 || missingBytes > 0) {
                scanSequence(bytes[i] & 0xff, start + i);
            }
        }
    }

    private void scanSequence(int b, long position) {
        if (missingBytes > 0 && (b & 0xc0) == 0x80) {
            hasUtf8 |= --missingBytes == 0;
            return;
        }
        boolean starts = b >= 0xc2 && b <= 0xf4;
        if ((missingBytes > 0 || !starts) && firstForeign < 0) {
            firstForeign = position;
        }
        missingBytes = !starts ? 0 : b >= 0xf0 ? 3 : b >= 0xe0 ? 2 : 1;
    }

    private static int lineAt(InputFile file, long position) throws IOException {
        int line = 1;
        try (InputStream in = new BufferedInputStream(file.content().open())) {
            for (long at = 0; at < position; at++) {
                line += in.read() == '\n' ? 1 : 0;
            }
        }
        return line;
    }

    private Charset otherThanUtf8(Place place, FileProblems problems) {
        if (hasUtf8) {
            throw problems.refuse(
                    place,
                    "this line is not UTF-8, although other parts of the file are",
                    "type the line's accented or special characters again, and save the file as UTF-8.");
        }
        problems.add(Finding.of(InputChecks.ENCODING, place, "the file is not UTF-8, and was read as Windows-1252")
                .fix("save it as UTF-8, so that every tool sees the same letters."));
        return Charset.forName("windows-1252");
    }
}
