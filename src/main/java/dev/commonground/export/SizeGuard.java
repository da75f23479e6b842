package dev.commonground.export;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A writer that throws once a merged policy has grown past a limit. */
public final class SizeGuard extends FilterOutputStream {
    /** The limit has been passed. */
    public static final class Passed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private long room;

    public SizeGuard(OutputStream out, long mostBytes) {
        super(out);
        room = mostBytes;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        room -= length;
        if (room < 0) {
            throw new Passed();
        }
        out.write(bytes, offset, length);
    }
}
