package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.source.SourceFile;
import dev.commonground.text.UsageException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the {@code git} program about the repository around a folder. It changes nothing. */
final class Git {
    private final Path folder;

    Git(Path folder) {
        this.folder = folder;
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("git", "--literal-pathspecs"), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectError(Redirect.DISCARD);
        // Git sets these variables for a hook. They are relative to the root of the repository, and would be wrong in
        // this folder.
        command.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX"));
        try {
            return command.start();
        } catch (IOException e) {
            throw new UsageException("comparing with a revision needs the program `git` on the PATH", e);
        }
    }

    /** Runs a command, and returns its output without the last line end; null if it fails. */
    @Nullable
    String ask(String... arguments) throws IOException {
        Process git = start(arguments);
        git.getOutputStream().close();
        String printed = new String(git.getInputStream().readAllBytes(), UTF_8);
        return git.onExit().join().exitValue() == 0 ? printed.replaceFirst("\r?\n\\z", "") : null;
    }

    /** A file as it would be checked out, with its filters such as Git LFS; empty if they fail. */
    Optional<byte[]> filtered(String id, String path) throws IOException {
        // The path goes in as bytes, since an argument would be garbled under an ASCII locale.
        Process git = start("cat-file", "--batch=%(objecttype)", "--filters");
        try (OutputStream question = git.getOutputStream()) {
            question.write((id + " " + path + "\n").getBytes(UTF_8));
        }
        byte[] printed = git.getInputStream().readAllBytes();
        int start = "blob\n".length();
        return git.onExit().join().exitValue() == 0 && printed.length > start
                ? Optional.of(Arrays.copyOfRange(printed, start, printed.length - 1))
                : Optional.empty();
    }

    /** An entry of a Git tree. The size is 0 for anything but a file. */
    record Entry(String mode, String id, long size, String path) {
        boolean isLink() {
            return mode.equals("120000");
        }

        boolean isSubmodule() {
            return mode.equals("160000");
        }
    }

    List<Entry> entries(String tree, boolean atAnyDepth) throws IOException {
        return list("git cannot list its files", "ls-tree", atAnyDepth ? "-lzr" : "-lz", "--full-tree", tree).stream()
                .map(line -> {
                    String[] words = line.substring(0, line.indexOf('\t')).split(" +", -1);
                    long size = words[3].matches("\\d+") ? Long.parseLong(words[3]) : 0;
                    return new Entry(words[0], words[2], size, line.substring(line.indexOf('\t') + 1));
                })
                .toList();
    }

    /** Runs a command with {@code -z}, and returns the items that it prints. The first argument is the error message if it fails. */
    List<String> list(String failure, String... arguments) throws IOException {
        String listing = ask(arguments);
        if (listing == null) {
            throw new IOException(failure);
        }
        return Stream.of(listing.split("\0", -1))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The commit that a name stands for; null if there is none. */
    @Nullable
    String commitOf(String name) throws IOException {
        return name.startsWith("-") ? null : ask("rev-parse", "--verify", "--quiet", name + "^{commit}");
    }

    /** A Git object: its id, its type and, for a file, its bytes. */
    @SuppressWarnings("ArrayRecordComponent") // The record is never compared, so an array is harmless.
    record Stored(String id, String type, byte[] content) {
        InputFile asFile(String path) {
            return new InputFile(SourceFile.named(path), () -> new ByteArrayInputStream(content));
        }
    }

    /** Reads many objects with one process. Links are followed as far as they stay in the revision. */
    final class Store implements AutoCloseable {
        private final Process git;
        private final InputStream answers;

        Store() throws IOException {
            git = start("cat-file", "--batch", "--follow-symlinks");
            answers = new BufferedInputStream(git.getInputStream());
        }

        /** Null if there is none; a link that cannot be followed has the type {@code link}. */
        @Nullable
        Stored get(String name) throws IOException {
            git.getOutputStream().write((name + "\n").getBytes(UTF_8));
            git.getOutputStream().flush();
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int c = answers.read(); c != '\n'; c = answers.read()) {
                if (c < 0) {
                    throw new IOException("git ended early");
                }
                line.write(c);
            }
            String[] words = line.toString(UTF_8).split(" ", -1);
            if (!words[words.length - 1].matches("\\d+")) {
                return null;
            }
            long size = Long.parseLong(words[words.length - 1]);
            if (size > ReadLimits.POLICY.bytes()) {
                throw new IOException(
                        name + " is larger than the limit of " + (ReadLimits.POLICY.bytes() >> 20) + " MB");
            }
            byte[] content = answers.readNBytes((int) size);
            answers.skipNBytes(1);
            return new Stored(words[0], words.length == 2 ? "link" : words[1], content);
        }

        @Override
        public void close() {
            git.destroy();
        }
    }
}
