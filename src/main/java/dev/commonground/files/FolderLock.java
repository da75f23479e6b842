package dev.commonground.files;

import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps the runs that share an output directory apart, in one process or several, and leaves no file behind. */
public final class FolderLock {
    static final String FILE = ".common-ground.lock";

    private FolderLock() {}

    public static void whileHeld(Path folder, Runnable work) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path file = folder.toRealPath().resolve(FILE);
            // A file lock is held by the whole process, so threads need a monitor too. An interned string is one object
            // across class loaders.
            synchronized (file.toString().intern()) {
                boolean done = false;
                while (!done) {
                    done = attempt(file, work);
                }
            }
        } catch (IOException e) {
            throw new UsageException("cannot write into " + folder + ": " + Phrases.cause(e), e);
        }
    }

    /**
     * Tries to take the lock once. On release, the holder deletes the file and then writes a mark into it. A waiter that gets the lock and
     * sees the mark must try again with a new file.
     */
    private static boolean attempt(Path file, Runnable work) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lockIfSupported(channel);
            if (channel.size() > 0) {
                // A marked file that is still in place was not left by a run, which deletes before it marks.
                if (file.toFile().length() > 0) {
                    Files.deleteIfExists(file);
                }
                return false;
            }
            try {
                work.run();
            } finally {
                Files.deleteIfExists(file);
                channel.write(ByteBuffer.allocate(1));
            }
            return true;
        }
    }

    private static void lockIfSupported(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Some network file systems have no locks. Each file is still written whole.
        }
    }
}
