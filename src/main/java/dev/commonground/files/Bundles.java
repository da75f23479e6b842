package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.Finding;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Zips of policy files: written reproducibly, and read in place. */
public final class Bundles implements AutoCloseable {
    /** The time of every entry: the earliest that a zip stores the same way in every time zone. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** The comment that marks a table which is to be read although no policy file names it. */
    private static final String ASKED_FOR = "included";

    private final List<ZipFile> opened = new ArrayList<>();

    /** Entries are stored as they are: compressed bytes differ between versions of zlib. */
    public static void write(List<InputFile> asked, List<InputFile> used, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
        Map<String, InputFile> files = new TreeMap<>();
        Stream.concat(used.stream(), asked.stream())
                .forEach(file -> files.put(file.source().path(), file));
        for (InputFile file : files.values()) {
            byte[] bytes;
            try (InputStream in = file.content().open()) {
                bytes = in.readAllBytes();
            }
            CRC32 crc = new CRC32();
            crc.update(bytes);
            ZipEntry entry = new ZipEntry(file.source().path());
            if (new Readers().isTable(entry.getName()) && asked.contains(file)) {
                entry.setComment(ASKED_FOR);
            }
            entry.setTimeLocal(NO_TIME);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(bytes.length);
            entry.setCrc(crc.getValue());
            zip.putNextEntry(entry);
            zip.write(bytes);
        }
        zip.finish();
    }

    /** The files stay readable until this is closed. */
    FileFinder.Found open(PolicySources.Bundle bundle, String pom) {
        try {
            ZipFile zip = new ZipFile(bundle.file().toFile(), UTF_8);
            opened.add(zip);
            Map<String, InputFile> files = new TreeMap<>();
            List<Finding> unread = new ArrayList<>();
            ListedFiles folder = new ListedFiles("");
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String path = entry.getName();
                InputFile file = folder.add(
                        SourceFile.inArtifact(bundle.artifact(), path, pom),
                        () -> new ChecksummedStream(zip.getInputStream(entry), entry));
                Finding notRead = entry.isDirectory() || ASKED_FOR.equals(entry.getComment()) ? null : whyNotRead(file);
                if (notRead != null) {
                    unread.add(notRead);
                } else if (!entry.isDirectory()
                        && !isHidden(path)
                        && new Readers().canRead(path)
                        && files.put(path, file) != null) {
                    throw new ZipException("the archive holds " + path + " twice");
                }
            }
            if (files.isEmpty()) {
                throw new ZipException("the archive holds no policy file");
            }
            return new FileFinder.Found(List.copyOf(files.values()), unread);
        } catch (IOException e) {
            return new FileFinder.Found(
                    List.of(InputFile.unreadable(SourceFile.inArtifact(bundle.artifact(), "", pom), e)), List.of());
        }
    }

    /** Whether a zip holds policy files, although it is not declared as a bundle. */
    public static boolean holdsPolicies(Path zip) {
        try (Bundles bundles = new Bundles()) {
            return bundles.open(new PolicySources.Bundle("zip", zip), "").files().stream()
                    .anyMatch(ContentSniffer::isPolicy);
        }
    }

    private static @Nullable Finding whyNotRead(InputFile file) {
        String path = file.source().path();
        if (isHidden(path)) {
            return new Readers().canRead(path) && ContentSniffer.isPolicy(file)
                    ? UnreadFindings.hidden(file.source())
                    : null;
        }
        if (!new Readers().canRead(path) || new Readers().isTable(path)) {
            return UnreadFindings.forName(file);
        }
        return ContentSniffer.isOutput(file) ? UnreadFindings.output(file.source()) : null;
    }

    private static boolean isHidden(String path) {
        return path.startsWith(".") || path.contains("/.");
    }

    /** {@link ZipFile} does not look at an entry's checksum, and would pass on damaged text. */
    private static final class ChecksummedStream extends CheckedInputStream {
        private final long expected;

        ChecksummedStream(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            expected = entry.getCrc();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new ZipException("it is damaged, as its checksum shows");
            }
            return count;
        }
    }

    @Override
    public void close() {
        for (ZipFile zip : opened) {
            try {
                zip.close();
            } catch (IOException e) {
                throw new UsageException("cannot close a bundle: " + Phrases.cause(e), e);
            }
        }
    }
}
