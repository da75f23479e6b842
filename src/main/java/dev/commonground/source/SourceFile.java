package dev.commonground.source;

import dev.commonground.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A policy file, by the relative names under which it is shown.
 *
 * @param path below the policy directory, or within the artifact
 * @param projectPath below the project; for a file in an artifact, its {@link #label}
 * @param repositoryPath below the repository's root; for a file in an artifact, the POM that asks for it
 * @param artifact the coordinates of the bundle that holds the file, or empty
 * @param part the table within the file, if this stands for one
 */
public record SourceFile(
        String path,
        String projectPath,
        String repositoryPath,
        String artifact,
        @Nullable TablePart part) {
    public SourceFile(String path, String projectPath, String repositoryPath, String artifact) {
        this(path, projectPath, repositoryPath, artifact, null);
    }

    /** The source of one table in this file. The table belongs to the team of the policy file that names it. */
    public SourceFile table(String name, @Nullable TableEntry entry, TablePart.Spots spots) {
        return new SourceFile(
                path,
                projectPath,
                repositoryPath,
                artifact,
                new TablePart(
                        name, entry == null ? path : entry.place().source().path(), spots));
    }

    public SourceFile whole() {
        return part == null ? this : new SourceFile(path, projectPath, repositoryPath, artifact);
    }

    /** The path that decides which team owns it: for a named table, that of the policy file that names it. */
    public String ownerPath() {
        return part == null ? path : part.ownerPath();
    }

    /** The file's name without its folders and its extension. */
    public String stem() {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "");
    }

    String partName() {
        return part == null ? "" : part.name();
    }

    /** A file that is shown under the same path in every report. */
    public static SourceFile named(String path) {
        return new SourceFile(path, path, path, "");
    }

    public static SourceFile inArtifact(String artifact, String path, String pom) {
        return new SourceFile(path, artifact + "!/" + path, pom, artifact);
    }

    public boolean isInFolder() {
        return ownerPath().indexOf('/') > 0;
    }

    /** The first folder of the file's path, else its name without the extension. */
    public String defaultTeam() {
        String owner = ownerPath();
        int end = isInFolder() ? owner.indexOf('/') : owner.lastIndexOf('.');
        return Names.composed(end > 0 ? owner.substring(0, end) : owner);
    }

    public boolean isInArtifact() {
        return !artifact.isEmpty();
    }

    public String label() {
        return isInArtifact() ? projectPath : path;
    }
}
