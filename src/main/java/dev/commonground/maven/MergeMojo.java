package dev.commonground.maven;

import dev.commonground.files.AtomicFiles;
import dev.commonground.run.Goals;
import dev.commonground.run.OutputDirectory;
import dev.commonground.text.UsageException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;

/** Checks the policy files and, if they pass, writes one merged policy and attaches it as YAML and JSON. */
@Mojo(name = "merge", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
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
    void execute(Goals run) throws MojoFailureException {
        if (!check((options, output) -> run.merge(options, output, () -> copyFrom(output))) || !hasPom()) {
            return;
        }
        String earlier = new BuildNotes(session)
                .get(BuildNotes.Topic.ATTACHED_BY, attached("json").toString());
        if (earlier != null && !earlier.equals(execution.getExecutionId())) {
            warn("This merged policy replaces that of the execution " + earlier
                    + ". To keep both, give each its own `classifier`.");
        }
        new BuildNotes(session)
                .set(BuildNotes.Topic.ATTACHED_BY, attached("json").toString(), execution.getExecutionId());
        if (!isAttached()) {
            OutputDirectory.MERGED_TYPES.forEach(type -> helper.attachArtifact(
                    project, type, classifier, attached(type).toFile()));
        }
        File jar = project.getArtifact().getFile();
        if (addToResources
                && jar != null
                && jar.isFile()
                && !project.getPackaging().equals("pom")) {
            warn(
                    "The jar was packed before this merge. Bind `merge` to the phase generate-resources to ship the merged policy in it.");
        }
    }

    private void copyFrom(OutputDirectory output) {
        if (hasPom()) {
            for (String type : OutputDirectory.MERGED_TYPES) {
                AtomicFiles.copy(output.mergedPolicy(type), attached(type));
                if (addToResources) {
                    AtomicFiles.copy(output.mergedPolicy(type), resource(type));
                }
            }
        }
    }

    private boolean isAttached() {
        return project.getAttachedArtifacts().stream()
                .anyMatch(artifact -> attached("json").toFile().equals(artifact.getFile()));
    }

    @Override
    void skipped() {
        if (addToResources && hasPom() && Files.exists(resource("json"))) {
            warn("The merged policy among the resources is that of an earlier build.");
        }
    }

    @Override
    void removeStaleResults() {
        super.removeStaleResults();
        if (!classifier.matches("[\\w.-]+")) {
            throw new UsageException("`" + classifier + "` is not a classifier; use letters, digits, `.`, `-` and `_`");
        }
        if (hasPom() && !isAttached()) {
            for (String type : OutputDirectory.MERGED_TYPES) {
                AtomicFiles.remove(attached(type));
                if (addToResources) {
                    AtomicFiles.remove(resource(type));
                }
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
