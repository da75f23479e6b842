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
            // A file lock belongs to the whole process. An interned string is one object for all its class loaders.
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

    /** The holder deletes the file and then marks it, so that one who has waited on it starts again on a new one. */
    private static boolean attempt(Path file, Runnable work) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lockIfSupported(channel);
            if (channel.size() > 0) {
                // Only a file that someone else put there is marked and still in place.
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
