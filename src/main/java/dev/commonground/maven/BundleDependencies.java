package dev.commonground.maven;

import dev.commonground.files.PolicySources;
import dev.commonground.maven.DependencyTree.Declared;
import dev.commonground.text.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Finds the zip of each bundle that a project depends on. */
final class BundleDependencies {
    private final Siblings siblings;
    private final Repositories repositories;

    BundleDependencies(Siblings siblings, Repositories repositories) {
        this.siblings = siblings;
        this.repositories = repositories;
    }

    /** @param publishes whether the project attaches a merged policy, which the rules of tests must stay out of */
    List<PolicySources.Bundle> of(DependencyTree tree, boolean publishes)
            throws MojoExecutionException, MojoFailureException {
        List<PolicySources.Bundle> bundles = new ArrayList<>();
        for (Declared declared : tree.chosen) {
            if (DependencyTree.isBundle(declared.artifact())) {
                boolean mayHoldRules = !publishes
                        || !declared.node().getDependency().getScope().equals("test");
                bundles.add(new PolicySources.Bundle(
                        DependencyTree.nameOf(declared.artifact()), zipOf(declared), mayHoldRules));
                MavenProject sibling = siblings.find(declared.artifact());
                if (sibling != null && mayHoldRules) {
                    siblings.noteChecked(sibling);
                }
            }
        }
        return bundles;
    }

    private Path zipOf(Declared declared) throws MojoExecutionException, MojoFailureException {
        Artifact artifact = declared.artifact();
        String name = DependencyTree.nameOf(artifact);
        if (!artifact.getExtension().equals("zip")) {
            throw new UsageException("the dependency of " + DependencyTree.projectOf(declared.by())
                    + " on the policies of " + name + " needs <type>zip</type>");
        }
        MavenProject sibling = siblings.find(artifact);
        if (sibling != null && siblings.bundles(sibling)) {
            Path zip = siblings.bundleOf(sibling);
            if (zip == null) {
                throw new UsageException("the module " + name + " has no policy files to bundle");
            }
            return zip;
        }
        try {
            Path zip = repositories.fetch(artifact, declared.node());
            if (Files.isDirectory(zip)) {
                throw new UsageException("the policies of " + name
                        + " are not bundled; give that module an execution of the goal `bundle`");
            }
            return zip;
        } catch (ArtifactResolutionException e) {
            throw new UsageException(
                    "the policies of " + name
                            + " cannot be found. Its goal `bundle` must run in this build, or have run in one"
                            + " that installed or deployed it. " + e.getMessage(),
                    e);
        }
    }
}
