package dev.commonground.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.policy.Phrases;
import dev.commonground.policy.Source;
import dev.commonground.policy.UsageException;
import dev.commonground.yaml.PolicyFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Zips of policy files: written reproducibly, and read in place. */
final class Bundles implements AutoCloseable {
    /** The earliest time that a zip holds the same way in every time zone. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private final List<ZipFile> opened = new ArrayList<>();

    /** Entries are stored as they are: compressed bytes differ between versions of zlib. */
    static void write(List<PolicyFile> files, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
        for (PolicyFile file : files) {
            byte[] bytes;
            try (InputStream in = file.content().open()) {
                bytes = in.readAllBytes();
            }
            CRC32 crc = new CRC32();
            crc.update(bytes);
            ZipEntry entry = new ZipEntry(file.source().path());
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
    List<PolicyFile> open(Sources.Bundle bundle, String pom) {
        try {
            ZipFile zip = new ZipFile(bundle.file().toFile(), UTF_8);
            opened.add(zip);
            Map<String, PolicyFile> files = new TreeMap<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String path = entry.getName();
                boolean isHidden = path.startsWith(".") || path.contains("/.");
                if (!entry.isDirectory() && !isHidden && FileFinder.isReadable(path)) {
                    Source source = Source.inArtifact(bundle.artifact(), path, pom);
                    if (files.put(path, new PolicyFile(source, () -> zip.getInputStream(entry))) != null) {
                        throw new ZipException("the archive holds " + path + " twice");
                    }
                }
            }
            if (files.isEmpty()) {
                throw new ZipException("the archive holds no policy file");
            }
            return List.copyOf(files.values());
        } catch (IOException e) {
            return List.of(PolicyFile.unreadable(Source.inArtifact(bundle.artifact(), "", pom), e));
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
