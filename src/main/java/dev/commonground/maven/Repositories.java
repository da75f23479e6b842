package dev.commonground.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.maven.model.Parent;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Fetches single artifacts, so that an early execution does not need the project's other dependencies built. */
final class Repositories {
    private static final int MOST_PARENTS = 32;
    private static final Pattern GOAL = Pattern.compile("<goal>\\s*bundle\\s*</goal>");

    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final Map<String, Boolean> runsBundle = new HashMap<>();

    Repositories(RepositorySystem system, RepositorySystemSession session) {
        this.system = system;
        this.session = session;
    }

    Path fetch(Artifact artifact, DependencyNode from) throws ArtifactResolutionException {
        return system.resolveArtifact(session, new ArtifactRequest(artifact, from.getRepositories(), null))
                .getArtifact()
                .getFile()
                .toPath();
    }

    Optional<Path> find(Artifact artifact, DependencyNode from) {
        try {
            return Optional.of(fetch(artifact, from)).filter(Files::isRegularFile);
        } catch (ArtifactResolutionException absent) {
            return Optional.empty();
        }
    }

    /** Whether a dependency has published a bundle. A repository is asked only if its POM, or a parent's, runs the goal {@code bundle}. */
    boolean hasBundle(DependencyNode node) {
        return runsBundle(variant(node.getArtifact(), "", "pom"), node, 0)
                && find(variant(node.getArtifact(), BundleMojo.CLASSIFIER, "zip"), node)
                        .isPresent();
    }

    static Artifact variant(Artifact artifact, String classifier, String extension) {
        return new DefaultArtifact(
                artifact.getGroupId(), artifact.getArtifactId(), classifier, extension, artifact.getBaseVersion());
    }

    private boolean runsBundle(Artifact pom, DependencyNode from, int depth) {
        Boolean known = runsBundle.get(DependencyTree.nameOf(pom));
        if (known == null) {
            known = find(pom, from)
                    .filter(file -> namesTheGoal(file, from, depth))
                    .isPresent();
            runsBundle.put(DependencyTree.nameOf(pom), known);
        }
        return known;
    }

    /** Whether a POM names the goal. An unreadable POM is ignored, as Maven has reported it already. */
    private boolean namesTheGoal(Path pom, DependencyNode from, int depth) {
        try {
            byte[] bytes = Files.readAllBytes(pom);
            String text = new String(bytes, ISO_8859_1);
            if (text.contains("common-ground-maven-plugin")
                    && GOAL.matcher(text).find()) {
                return true;
            }
            Parent parent = new MavenXpp3Reader()
                    .read(new ByteArrayInputStream(bytes), false)
                    .getParent();
            return parent != null
                    && depth < MOST_PARENTS
                    && runsBundle(
                            new DefaultArtifact(
                                    parent.getGroupId(), parent.getArtifactId(), "pom", parent.getVersion()),
                            from,
                            depth + 1);
        } catch (IOException | XmlPullParserException unreadable) {
            return false;
        }
    }
}
