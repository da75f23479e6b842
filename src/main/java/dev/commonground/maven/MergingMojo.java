package dev.commonground.maven;

import dev.commonground.policy.UsageException;
import dev.commonground.run.Options;
import dev.commonground.run.Sources;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** What the goals that merge share: the strategy, and the bundles among the project's dependencies. */
abstract class MergingMojo extends PolicyFilesMojo {
    /** How rules are merged: <code>complete</code> or <code>classic</code>. */
    @Parameter(property = "commonGround.strategy", defaultValue = "complete")
    private String strategy;

    /** How many dead ends the solver may meet on one question before it is reported as undecided. */
    @Parameter(property = "commonGround.solverBudget", defaultValue = "" + Options.DEFAULT_SOLVER_BUDGET)
    private int solverBudget;

    @Inject
    private RepositorySystem repositories;

    Options options() {
        return Options.defaults().withStrategy(strategy).withSolverBudget(solverBudget);
    }

    /** Only the bundles are resolved, so that an early execution does not need the project's other dependencies built. */
    @Override
    final List<Sources.Bundle> bundles() {
        List<Sources.Bundle> bundles = new ArrayList<>();
        for (Artifact artifact : project.getArtifacts()) {
            if (BundleMojo.CLASSIFIER.equals(artifact.getClassifier())) {
                String name = artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion();
                bundles.add(new Sources.Bundle(name, resolve(artifact, name)));
            }
        }
        return bundles;
    }

    private Path resolve(Artifact artifact, String name) {
        if (!artifact.getType().equals("zip")) {
            throw new UsageException("the dependency on the policies of " + name + " needs <type>zip</type>");
        }
        try {
            ArtifactRequest request = new ArtifactRequest(
                    RepositoryUtils.toArtifact(artifact), project.getRemoteProjectRepositories(), null);
            File file = repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile();
            if (file.isDirectory()) {
                throw new UsageException(
                        "the policies of " + name + " are not bundled yet; run at least the phase `package`");
            }
            return file.toPath();
        } catch (ArtifactResolutionException e) {
            throw new UsageException(
                    "the policies of " + name + " cannot be found. Its goal `bundle` must have run, in this build"
                            + " (phase `package`) or in one that installed or deployed it. " + e.getMessage(),
                    e);
        }
    }
}
