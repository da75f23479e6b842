package dev.commonground.maven;

import dev.commonground.files.AtomicFiles;
import dev.commonground.run.Goals;
import dev.commonground.text.UsageException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/**
 * Attaches the project's policy files as a zip with the classifier <code>policies</code>, for another project to merge.
 * It checks their form, but not the names in them.
 */
@Mojo(name = "bundle", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class BundleMojo extends PolicyFilesMojo {
    static final String CLASSIFIER = "policies";

    @Inject
    private MavenProjectHelper helper;

    /** The bundle that this build has made of a module, if any. */
    static @Nullable Path attachedTo(MavenProject module) {
        return module.getAttachedArtifacts().stream()
                .filter(artifact -> CLASSIFIER.equals(artifact.getClassifier())
                        && artifact.getType().equals("zip"))
                .map(artifact -> artifact.getFile().toPath())
                .findFirst()
                .orElse(null);
    }

    @Override
    void execute(Goals run) throws MojoFailureException {
        String earlier = new BuildNotes(session).get(BuildNotes.Topic.ATTACHED_BY, zip().toString());
        if (earlier != null && !earlier.equals(execution.getExecutionId()) && !run.isBundledIn(zip())) {
            throw new UsageException("this bundle would replace that of the execution " + earlier
                    + ". A module has one bundle: keep one execution, with `includes` for all its files");
        }
        if (!run.bundle(zip())) {
            throw new MojoFailureException("The policy files cannot be bundled until the errors above are fixed.");
        }
        attach();
    }

    /** A module that depends on the bundle could not be built without it. */
    @Override
    void skipped() {

        boolean isNeeded = executions().modules().stream()
                .flatMap(module -> module.getDependencies().stream())
                .anyMatch(dependency -> CLASSIFIER.equals(dependency.getClassifier())
                        && project.getGroupId().equals(dependency.getGroupId())
                        && project.getArtifactId().equals(dependency.getArtifactId()));
        if (!isNeeded || attachedTo(project) != null) {
            return;
        }
        Goals run = new Goals(ownSources(), new MavenLog(getLog()));
        if (run.hasOwnFiles()) {
            getLog().info("The files are bundled all the same, unchecked, since another module depends on them.");
            run.bundleUnchecked(zip());
            attach();
        }
    }

    private void attach() {
        new BuildNotes(session).set(BuildNotes.Topic.ATTACHED_BY, zip().toString(), execution.getExecutionId());
        if (attachedTo(project) == null) {
            helper.attachArtifact(project, "zip", CLASSIFIER, zip().toFile());
        }
    }

    @Override
    void removeStaleResults() {
        new BuildNotes(session).set(BuildNotes.Topic.BUNDLED, project.getId(), "");
        if (attachedTo(project) == null) {
            AtomicFiles.remove(zip());
        }
        boolean isEarly = "generate-resources".equals(execution.getLifecyclePhase())
                && executions().bound(project, "bundle").stream().anyMatch(bound -> bound.getPhase() == null);
        if (isEarly && ownSources().directory().startsWith(project.getBuild().getDirectory())) {
            warn(
                    "`bundle` runs in the phase generate-resources. If this build makes the policy files later, give the execution <phase>package</phase>.");
        }
    }

    private Path zip() {
        return Path.of(
                project.getBuild().getDirectory(), project.getBuild().getFinalName() + "-" + CLASSIFIER + ".zip");
    }
}
