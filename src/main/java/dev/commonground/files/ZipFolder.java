package dev.commonground.files;

import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of a bundle, by path. */
final class ZipFolder implements Folder {
    private final Map<String, InputFile> files = new HashMap<>();

    InputFile add(SourceFile source, InputFile.Content content) {
        InputFile file = new InputFile(source, content, this);
        files.put(source.path(), file);
        return file;
    }

    @Override
    public InputFile open(String path) throws IOException {
        InputFile file = files.get(path);
        if (file == null) {
            throw new NoSuchFileException(path);
        }
        return file;
    }

    @Override
    public List<String> list(String folder) {
        return files.keySet().stream()
                .filter(path -> Folder.of(path).equals(folder))
                .sorted()
                .toList();
    }
}
