package dev.commonground.files;

import dev.commonground.collect.Lists;
import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Files that are listed in memory by their paths. Their content may be there too, or be fetched from a zip or from Git. */
public final class ListedFiles implements FileProvider {
    private final NavigableMap<String, InputFile> files = new TreeMap<>();
    private final String root;

    /** Takes the path of the one file that stands for the policy directory, or else an empty text. */
    public ListedFiles(String root) {
        this.root = root;
    }

    public InputFile add(SourceFile source, InputFile.Content content) {
        InputFile file = new InputFile(source, content, this);
        files.put(source.path(), file);
        return file;
    }

    @Override
    public Entry root() {
        return new Listed(root);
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
        return files.tailMap(folder).keySet().stream()
                .takeWhile(path -> path.startsWith(folder))
                .map(path -> path.indexOf('/', folder.length()) < 0
                        ? path
                        : path.substring(0, path.indexOf('/', folder.length())))
                .distinct()
                .sorted()
                .toList();
    }

    private final class Listed implements Entry {
        private final String path;

        Listed(String path) {
            this.path = path;
        }

        @Override
        public InputFile file() {
            return files.getOrDefault(
                    path, InputFile.unreadable(SourceFile.named(path), new NoSuchFileException(path)));
        }

        @Override
        public Kind kind() {
            if (files.containsKey(path)) {
                return Kind.FILE;
            } else if (path.equals(Folder.of(path) + "target") && files.containsKey(Folder.of(path) + "pom.xml")) {
                return Kind.MAVEN_OUTPUT;
            }
            return path.equals("target") ? Kind.OUTPUT_FOLDER : Kind.FOLDER;
        }

        @Override
        public boolean isLink() {
            return false;
        }

        @Override
        public Object identity() {
            return path;
        }

        @Override
        public List<Entry> children() {
            return Lists.map(list(path.isEmpty() ? "" : path + "/"), Listed::new);
        }
    }
}
