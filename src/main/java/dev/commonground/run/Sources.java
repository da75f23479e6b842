package dev.commonground.run;

import dev.commonground.policy.Source;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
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
public record Sources(
        Path directory,
        List<String> includes,
        List<String> excludes,
        List<Bundle> bundles,
        Path working,
        Path base,
        Path repository,
        List<Path> skipped) {

    /** A zip of another project's policy files, and that project's coordinates. */
    public record Bundle(String artifact, Path file) {}

    /** For a folder that belongs to no Maven project. Paths are relative to the working directory, if it is below that. */
    public static Sources standalone(
            Path named, Path workingDirectory, List<String> includes, List<String> excludes, Path output) {
        Path directory = workingDirectory.resolve(named).toAbsolutePath().normalize();
        Path working = workingDirectory.toAbsolutePath().normalize();
        Path base = directory.startsWith(working) ? working : directory;
        return new Sources(
                directory,
                includes,
                excludes,
                List.of(),
                working,
                base,
                repositoryOf(directory, base),
                List.of(directory.resolve("target"), output));
    }

    public Sources with(List<Bundle> others) {
        return new Sources(directory, includes, excludes, others, working, base, repository, skipped);
    }

    /** The root of the Git checkout around a folder, or else the fallback. */
    public static Path repositoryOf(Path folder, Path fallback) {
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return above;
            }
        }
        return fallback;
    }

    /** A path as messages show it. */
    public String shown(Path path) {
        String shown = relative(working, path.toAbsolutePath().normalize());
        return shown.isEmpty() ? "." : shown;
    }

    Source sourceOf(Path file) {
        return new Source(relative(directory, file), relative(base, file), relative(repository, file), "");
    }

    String pom() {
        return relative(repository, base.resolve("pom.xml"));
    }

    /** With forward slashes and composed letters on every system. */
    static String relative(Path from, Path to) {
        Path relative = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        String text = relative.toString().replace(File.separatorChar, '/');
        if (text.indexOf('\uFFFD') >= 0 && to.startsWith(from)) {
            // Under an ASCII locale Java garbles other letters of a file's name, but not those of its URI.
            text = from.toUri().relativize(to.toUri()).getPath();
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
