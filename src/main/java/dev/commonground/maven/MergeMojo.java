package dev.commonground.maven;

import dev.commonground.policy.UsageException;
import dev.commonground.run.AtomicFiles;
import dev.commonground.run.OutputDirectory;
import dev.commonground.run.Run;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;

/** Checks the policy files and, if they pass, writes one merged policy and attaches it as YAML and JSON. */
@Mojo(
        name = "merge",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresProject = false,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class MergeMojo extends CheckingMojo {
    /** The classifier under which the merged policy is attached. */
    @Parameter(property = "commonGround.classifier", defaultValue = "merged-policy")
    private String classifier;

    /**
     * Also puts the merged policy on the class path and into the jar, as <code>common-ground/merged-policy.json</code>
     * and <code>.yaml</code> (named after the classifier). Bind the goal to <code>generate-resources</code> for this.
     */
    @Parameter(property = "commonGround.addToResources", defaultValue = "false")
    private boolean addToResources;

    @Inject
    private MavenProjectHelper helper;

    @Override
    void execute(Run run) throws MojoFailureException {
        if (!classifier.matches("[\\w.-]+")) {
            throw new UsageException("`" + classifier + "` is not a classifier; use letters, digits, `.`, `-` and `_`");
        }
        if (!check(run, true) || !hasPom()) {
            return;
        }
        for (String type : OutputDirectory.MERGED_TYPES) {
            Path merged = new OutputDirectory(output()).mergedPolicy(type);
            AtomicFiles.copy(merged, attached(type));
            helper.attachArtifact(project, type, classifier, attached(type).toFile());
            if (addToResources) {
                AtomicFiles.copy(merged, resource(type));
            }
        }
        File jar = project.getArtifact().getFile();
        if (addToResources
                && jar != null
                && jar.isFile()
                && !project.getPackaging().equals("pom")) {
            getLog().warn(
                            "The jar was packed before this merge. Bind `merge` to the phase generate-resources to ship the merged policy in it.");
        }
    }

    @Override
    void removeStaleResults() {
        super.removeStaleResults();
        for (String type : hasPom() ? OutputDirectory.MERGED_TYPES : List.<String>of()) {
            AtomicFiles.remove(attached(type));
            if (addToResources) {
                AtomicFiles.remove(resource(type));
            }
        }
    }

    /** A copy, since another execution may write to the same output directory before Maven installs this one's. */
    private Path attached(String type) {
        return Path.of(
                project.getBuild().getDirectory(), project.getBuild().getFinalName() + "-" + classifier + "." + type);
    }

    private Path resource(String type) {
        return Path.of(project.getBuild().getOutputDirectory(), "common-ground", classifier + "." + type);
    }
}
