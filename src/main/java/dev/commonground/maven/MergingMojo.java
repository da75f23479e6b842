package dev.commonground.maven;

import dev.commonground.diagnostic.Finding;
import dev.commonground.files.PolicySources;
import dev.commonground.run.RunOptions;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What the goals that merge share: the strategy, and the bundles among the project's dependencies. */
abstract class MergingMojo extends PolicyFilesMojo {
    /** How rules are merged: <code>complete</code> or <code>classic</code>. */
    @Parameter(property = "commonGround.strategy", defaultValue = "complete")
    private String strategy;

    /** How many dead ends the solver may meet on one question before it is reported as undecided. */
    @Parameter(property = "commonGround.solverBudget", defaultValue = "" + RunOptions.DEFAULT_SOLVER_BUDGET)
    private String solverBudget;

    /** Paths of bundles to read beside those among the dependencies. */
    @Parameter(property = "commonGround.bundles")
    private @Nullable List<String> bundles;

    @Inject
    private ProjectDependenciesResolver resolver;

    @Inject
    RepositorySystem repositories;

    private @Nullable DependencyTree collected;

    final DependencyTree dependencyTree() {
        if (collected == null) {
            collected = new DependencyTree(project, session, resolver, new Siblings(session, executions()));
        }
        return collected;
    }

    RunOptions options() {
        return RunOptions.defaults().withStrategy(strategy).withSolverBudget(solverBudget);
    }

    @Override
    final PolicySources withDependencies(PolicySources own) throws MojoExecutionException, MojoFailureException {
        List<PolicySources.Bundle> found = List.of();
        List<Finding> unread = List.of();
        if (!project.getDependencies().isEmpty()) {
            Siblings siblings = new Siblings(session, executions());
            Repositories remote = new Repositories(repositories, session.getRepositorySession());
            DependencyTree tree = dependencyTree();
            boolean publishes = execution.getGoal().equals("merge")
                    || !executions().bound(project, "merge").isEmpty();
            found = new BundleDependencies(siblings, remote).of(tree, publishes);
            unread = new UnreadDependencies(tree, siblings, remote, own).find(project);
        }
        return own.with(new PolicySources.Dependencies(
                        found, unread, !executions().bound(project, "bundle").isEmpty()))
                .withZips(parameters().list("bundles", bundles).stream()
                        .filter(zip -> !zip.isBlank())
                        .map(zip -> base().resolve(zip.strip()))
                        .toList());
    }
}
