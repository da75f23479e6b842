package dev.commonground.files;

import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The policy directory, as far as a file in it may refer to others. */
record DiskFolder(PolicySources sources) implements Folder {
    InputFile at(Path path) {
        return new InputFile(sources.sourceOf(path), () -> Files.newInputStream(path), this);
    }

    @Override
    public InputFile open(String path) throws IOException {
        Path file;
        try {
            file = sources.pathOf(path);
        } catch (InvalidPathException e) {
            throw new IOException("it is not a path on this system", e);
        }
        if (!file.toRealPath().startsWith(sources.root().toRealPath())) {
            throw new IOException("it is a link that leads out of the policy directory");
        } else if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return at(file);
    }

    @Override
    public List<String> list(String folder) {
        try (Stream<Path> entries = Files.list(sources.pathOf(folder))) {
            return entries.map(entry -> sources.sourceOf(entry).path()).sorted().toList();
        } catch (IOException | InvalidPathException unreadable) {
            return List.of();
        }
    }
}
