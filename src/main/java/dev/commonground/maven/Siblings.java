package dev.commonground.maven;

import dev.commonground.maven.BuildNotes.Topic;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** The other modules of a reactor, whose bundles are made from today's files even if the build does not reach them. */
final class Siblings {
    private final MavenSession session;
    private final Executions executions;
    private final BuildNotes notes;

    Siblings(MavenSession session, Executions executions) {
        this.session = session;
        this.executions = executions;
        this.notes = new BuildNotes(session);
    }

    @Nullable
    MavenProject find(Artifact artifact) {
        return executions.modules().stream()
                .filter(module -> DependencyTree.nameOf(artifact)
                        .equals(module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion()))
                .findFirst()
                .orElse(null);
    }

    boolean bundles(MavenProject module) {
        return !executions.bound(module, "bundle").isEmpty();
    }

    /** Null if the module has no policy files. */
    @Nullable
    Path bundleOf(MavenProject module) throws MojoExecutionException, MojoFailureException {
        synchronized (BuildNotes.monitor(Topic.BUNDLED, module.getId())) {
            if (!notes.has(Topic.BUNDLED, module)) {
                for (PluginExecution execution : executions.bound(module, "bundle")) {
                    executions.run(
                            module,
                            "bundle",
                            execution.getId(),
                            executions.configuration(module, execution.getId())::getChild);
                }
            }
            return BundleMojo.attachedTo(module);
        }
    }

    void noteChecked(MavenProject module) {
        notes.set(Topic.CHECKED_ELSEWHERE, module.getId(), "");
    }

    boolean areSomeLeftOut() {
        return executions.modules().size() > session.getProjects().size();
    }

    /** Maven would take the POM of a module that {@code -pl} leaves out from a repository, where it may be old. */
    WorkspaceReader withTheirPoms(WorkspaceReader reactor) {
        return new WorkspaceReader() {
            @Override
            public WorkspaceRepository getRepository() {
                return reactor.getRepository();
            }

            @Override
            public @Nullable File findArtifact(Artifact artifact) {
                MavenProject module = artifact.getExtension().equals("pom") ? find(artifact) : null;
                return module != null ? module.getFile() : reactor.findArtifact(artifact);
            }

            @Override
            public List<String> findVersions(Artifact artifact) {
                return reactor.findVersions(artifact);
            }
        };
    }
}
