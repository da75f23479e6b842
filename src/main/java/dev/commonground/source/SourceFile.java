package dev.commonground.source;

import java.text.Normalizer;

/**
 * A policy file, by the relative names under which it is shown.
 *
 * @param path below the policy directory, or within the artifact
 * @param projectPath below the project; for a file in an artifact, its {@link #label}
 * @param repositoryPath below the repository's root; for a file in an artifact, the POM that asks for it
 * @param artifact the coordinates of the bundle that holds the file, or empty
 */
public record SourceFile(String path, String projectPath, String repositoryPath, String artifact) {
    /** A file that goes by one name everywhere. */
    public static SourceFile named(String path) {
        return new SourceFile(path, path, path, "");
    }

    public static SourceFile inArtifact(String artifact, String path, String pom) {
        return new SourceFile(path, artifact + "!/" + path, pom, artifact);
    }

    public boolean isInFolder() {
        return path.indexOf('/') > 0;
    }

    /** The first folder of the file's path, else its name without the extension. */
    public String defaultTeam() {
        int end = isInFolder() ? path.indexOf('/') : path.lastIndexOf('.');
        return Normalizer.normalize(end > 0 ? path.substring(0, end) : path, Normalizer.Form.NFC);
    }

    public boolean isInArtifact() {
        return !artifact.isEmpty();
    }

    public String label() {
        return isInArtifact() ? projectPath : path;
    }
}
