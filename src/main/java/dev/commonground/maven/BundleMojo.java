package dev.commonground.maven;

import dev.commonground.run.AtomicFiles;
import dev.commonground.run.Run;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProjectHelper;

/**
 * Attaches the project's policy files as a zip with the classifier <code>policies</code>, for another project to merge.
 * It checks their form, but not the names in them.
 */
@Mojo(name = "bundle", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class BundleMojo extends PolicyFilesMojo {
    static final String CLASSIFIER = "policies";

    @Inject
    private MavenProjectHelper helper;

    @Override
    void execute(Run run) throws MojoFailureException {
        if (!run.bundle(zip())) {
            throw new MojoFailureException("The policy files cannot be bundled until the errors above are fixed.");
        }
        helper.attachArtifact(project, "zip", CLASSIFIER, zip().toFile());
    }

    @Override
    void removeStaleResults() {
        AtomicFiles.remove(zip());
    }

    private Path zip() {
        return Path.of(
                project.getBuild().getDirectory(), project.getBuild().getFinalName() + "-" + CLASSIFIER + ".zip");
    }
}
