package dev.commonground.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.repository.ArtifactRepository;
import org.apache.maven.artifact.repository.ArtifactRepositoryPolicy;
import org.apache.maven.artifact.repository.MavenArtifactRepository;
import org.apache.maven.artifact.repository.layout.DefaultRepositoryLayout;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.License;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** Reads the licences that a dependency's POM has or inherits. */
record Licences(ProjectBuilder builder, MavenSession session, MavenProject project, Siblings siblings) {
    /** Null if the POM, or one of its parents, cannot be read. */
    @Nullable
    List<License> of(DependencyNode node) {
        MavenProject sibling = siblings.find(node.getArtifact());
        if (sibling != null) {
            return sibling.getLicenses();
        }
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest())
                .setRemoteRepositories(repositoriesOf(node))
                .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
                .setProcessPlugins(false)
                .setResolveDependencies(false);
        request.setProject(null);
        try {
            return builder.build(
                            RepositoryUtils.toArtifact(Repositories.variant(node.getArtifact(), "", "pom")),
                            false,
                            request)
                    .getProject()
                    .getLicenses();
        } catch (ProjectBuildingException unreadable) {
            return null;
        }
    }

    /**
     * Those of the module, and those that POMs on the way have added. Maven has fetched the POM already, but uses its local copy only if
     * the repository that it came from is named.
     */
    @SuppressWarnings("deprecation") // ProjectBuildingRequest takes no other kind of repository.
    private List<ArtifactRepository> repositoriesOf(DependencyNode node) {
        List<ArtifactRepository> all = new ArrayList<>(project.getRemoteArtifactRepositories());
        for (RemoteRepository added : node.getRepositories()) {
            if (all.stream().noneMatch(known -> known.getId().equals(added.getId()))) {
                all.add(new MavenArtifactRepository(
                        added.getId(),
                        added.getUrl(),
                        new DefaultRepositoryLayout(),
                        new ArtifactRepositoryPolicy(),
                        new ArtifactRepositoryPolicy()));
            }
        }
        return all;
    }
}
