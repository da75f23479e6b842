package dev.commonground.maven;

import dev.commonground.text.UsageException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.jspecify.annotations.Nullable;

/**
 * The merged policies that versions of a project have attached.
 *
 * @param project its {@code group:artifact}
 */
record Releases(
        RepositorySystem system,
        RepositorySystemSession session,
        List<RemoteRepository> remote,
        String project,
        String classifier) {

    private Artifact at(String version) {
        return new DefaultArtifact(project + ":json:" + classifier + ":" + version);
    }

    /** The highest version below this one that is no snapshot; null if there is none. If a repository fails, it throws instead. */
    @Nullable
    String previous(String own) {
        try {
            VersionRangeResult result =
                    system.resolveVersionRange(session, new VersionRangeRequest(at("(," + own + ")"), remote, null));
            for (Exception failure : result.getExceptions()) {
                if (!(failure instanceof MetadataNotFoundException)) {
                    throw new UsageException(
                            "the released versions cannot be listed: " + failure.getMessage(), failure);
                }
            }
            return result.getVersions().stream()
                    .map(Object::toString)
                    .filter(version -> !version.endsWith("-SNAPSHOT"))
                    .reduce((lower, higher) -> higher)
                    .orElse(null);
        } catch (VersionRangeResolutionException e) {
            throw new UsageException("the released versions cannot be listed: " + e.getMessage(), e);
        }
    }

    /** Null if the repositories have no such artifact. */
    @Nullable
    Path mergedPolicyOf(String version) {
        try {
            return system.resolveArtifact(session, new ArtifactRequest(at(version), remote, null))
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            if (e.getResult().isMissing()) {
                return null;
            }
            throw new UsageException(nameOf(version) + " cannot be fetched: " + e.getMessage(), e);
        }
    }

    String nameOf(String version) {
        return at(version).toString();
    }
}
