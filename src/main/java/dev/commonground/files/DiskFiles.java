package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.commonground.read.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The policy directory on disk. */
public final class DiskFiles implements FileProvider {
    private final PolicySources sources;
    private final Map<Path, String> unsaved;

    public DiskFiles(PolicySources sources) {
        this(sources, Map.of());
    }

    /** With the text that an editor has for some files, by their absolute paths. Those need not be on disk yet, but their folders must. */
    public DiskFiles(PolicySources sources, Map<Path, String> unsaved) {
        this.sources = sources;
        this.unsaved = Map.copyOf(unsaved);
    }

    @Override
    public Entry root() {
        return new OnDisk(sources.directory());
    }

    @Override
    public InputFile open(String path) throws IOException {
        OnDisk entry;
        try {
            entry = new OnDisk(sources.pathOf(path));
        } catch (InvalidPathException e) {
            throw new IOException("it is not a path on this system", e);
        }
        if (!entry.identity().startsWith(sources.root().toRealPath())) {
            throw new IOException("it is a link that leads out of the policy directory");
        } else if (entry.kind() != Kind.FILE) {
            throw new IOException("it is not a regular file");
        }
        return entry.file();
    }

    @Override
    public List<String> list(String folder) {
        try {
            return new OnDisk(sources.pathOf(folder))
                    .children().stream().map(Entry::path).sorted().toList();
        } catch (IOException | InvalidPathException unreadable) {
            return List.of();
        }
    }

    private final class OnDisk implements Entry {
        private final Path location;
        private final InputFile file;

        OnDisk(Path location) {
            this.location = location;
            String text = unsaved.get(location);
            file = new InputFile(
                    sources.sourceOf(location),
                    () -> text == null
                            ? Files.newInputStream(location)
                            : new ByteArrayInputStream(text.getBytes(UTF_8)),
                    DiskFiles.this);
        }

        @Override
        public InputFile file() {
            return file;
        }

        @Override
        public Kind kind() {
            if (unsaved.containsKey(location) || Files.isRegularFile(location)) {
                return Kind.FILE;
            } else if (!Files.isDirectory(location)) {
                return Files.exists(location) ? Kind.OTHER : Kind.MISSING;
            } else if (location.endsWith("target") && Files.exists(location.resolveSibling("pom.xml"))) {
                return Kind.MAVEN_OUTPUT;
            }
            return sources.skipped().stream()
                            .anyMatch(skipped ->
                                    skipped.toAbsolutePath().normalize().equals(location))
                    ? Kind.OUTPUT_FOLDER
                    : Kind.FOLDER;
        }

        @Override
        public boolean isLink() {
            return Files.isSymbolicLink(location);
        }

        @Override
        public Path identity() throws IOException {
            return unsaved.containsKey(location) && !Files.exists(location)
                    ? requireNonNull(location.getParent()).toRealPath().resolve(location.getFileName())
                    : location.toRealPath();
        }

        @Override
        public List<Entry> children() throws IOException {
            Set<Path> paths = new TreeSet<>();
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(location)) {
                stream.forEach(paths::add);
            } catch (DirectoryIteratorException e) {
                throw e.getCause();
            }
            unsaved.keySet().stream()
                    .filter(path -> location.equals(path.getParent()))
                    .forEach(paths::add);
            return paths.stream().<Entry>map(OnDisk::new).toList();
        }
    }
}
