package dev.commonground.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.Finding;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Where the policy files are.
 *
 * @param working the folder that the paths of output files are shown relative to
 * @param base the folder that the paths of policy files are shown relative to
 * @param repository the folder that paths for code review tools are relative to
 * @param skipped folders that hold output, and are never searched
 */
public record PolicySources(
        Path directory,
        List<String> includes,
        List<String> excludes,
        Dependencies dependencies,
        Path working,
        Path base,
        Path repository,
        List<Path> skipped) {

    /** A zip of another project's policy files, and that project's coordinates. A bundle in test scope may add only declarations and examples. */
    public record Bundle(String artifact, Path file, boolean mayHoldRules) {
        public Bundle(String artifact, Path file) {
            this(artifact, file, true);
        }
    }

    /**
     * How the files relate to other projects.
     *
     * @param unread the dependencies that hold policies and are not among the bundles
     * @param isShared whether the files are bundled for other projects; a vocabulary without rules is then of use
     */
    public record Dependencies(List<Bundle> bundles, List<Finding> unread, boolean isShared) {
        public static final Dependencies NONE = new Dependencies(List.of(), List.of(), false);
    }

    /** For a folder that belongs to no Maven project. Paths are relative to the working directory, if it is below that. */
    public static PolicySources standalone(
            Path named, Path workingDirectory, List<String> includes, List<String> excludes, Path output) {
        Path directory = workingDirectory.resolve(named).toAbsolutePath().normalize();
        Path working = workingDirectory.toAbsolutePath().normalize();
        Path base = directory.startsWith(working) ? working : folderOf(directory);
        return new PolicySources(
                directory,
                includes,
                excludes,
                Dependencies.NONE,
                working,
                base,
                Checkouts.around(directory, working).orElse(base),
                List.of(directory.resolve("target"), output));
    }

    private static Path folderOf(Path directory) {
        return Files.isRegularFile(directory) ? requireNonNull(directory.getParent()) : directory;
    }

    /** The policy directory or, if a table is named in its place, the folder of that. */
    Path root() {
        return folderOf(directory);
    }

    /** The output directory, which is the last of the skipped folders. */
    Path output() {
        return skipped.get(skipped.size() - 1);
    }

    /** The same settings, for another folder or table. */
    public PolicySources at(Path other) {
        return standalone(other, working, includes, excludes, output())
                .with(new Dependencies(bundles(), List.of(), false));
    }

    /** Whether {@code excludes} leaves out a path below the policy directory. */
    public boolean leavesOut(String path) {
        return new Globs(excludes).match(path);
    }

    public PolicySources with(Dependencies others) {
        return new PolicySources(directory, includes, excludes, others, working, base, repository, skipped);
    }

    /** Adds zips that are given by their paths. Messages call each by its file name, or by its path if two share a name. */
    public PolicySources withZips(List<Path> named) {
        if (named.isEmpty()) {
            return this;
        }
        List<Path> zips = named.stream()
                .map(zip -> zip.toAbsolutePath().normalize())
                .distinct()
                .toList();
        List<Bundle> bundles = new ArrayList<>(dependencies.bundles());
        for (Path zip : zips) {
            boolean isUnique = zips.stream()
                            .filter(other -> Objects.equals(other.getFileName(), zip.getFileName()))
                            .count()
                    == 1;
            bundles.add(new Bundle(isUnique ? String.valueOf(zip.getFileName()) : shown(zip), zip));
        }
        return with(new Dependencies(bundles, dependencies.unread(), dependencies.isShared()));
    }

    public List<Bundle> bundles() {
        return dependencies.bundles();
    }

    /** Where a finding about the settings is shown: at the POM, or else at the policy directory. */
    public SourceFile settings() {
        Path pom = base.resolve("pom.xml");
        String folder = shown(directory);
        return Files.isRegularFile(pom)
                ? new SourceFile("pom.xml", "pom.xml", pom(), "")
                : new SourceFile(folder, folder, folder, "");
    }

    /** A path as messages show it. */
    public String shown(Path path) {
        String shown = relative(working, path.toAbsolutePath().normalize());
        return shown.isEmpty() ? "." : shown;
    }

    public SourceFile sourceOf(Path file) {
        return new SourceFile(
                relative(file.equals(directory) || !file.startsWith(directory) ? root() : directory, file),
                relative(base, file),
                relative(repository, file),
                "");
    }

    String pom() {
        return relative(repository, base.resolve("pom.xml"));
    }

    /**
     * Resolves a path with forward slashes against a folder.
     *
     * @throws InvalidPathException if it is no path on this system
     */
    static Path below(Path folder, String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            // Under an ASCII locale Java refuses other letters in a file's name, but not in its URI.
            String start = folder.toUri().toASCIIString().replaceFirst("/?$", "/");
            try {
                return Path.of(URI.create(start
                        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/")));
            } catch (IllegalArgumentException stillInvalid) {
                throw e;
            }
        }
    }

    /** Where a file that was found in the policy directory lies. */
    public Path pathOf(String path) {
        return below(root(), path);
    }

    /** With forward slashes and composed letters on every system. */
    static String relative(Path from, Path to) {
        Path relative = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        String text = relative.toString().replace(File.separatorChar, '/');
        if (text.indexOf('\uFFFD') >= 0 && to.startsWith(from)) {
            // Under an ASCII locale Java garbles other letters of a file's name, but not those of its URI.
            text = from.toUri().relativize(to.toUri()).getPath();
        }
        return Names.composed(text);
    }
}
