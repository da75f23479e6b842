package dev.commonground.maven;

import dev.commonground.maven.BuildNotes.Topic;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * A goal named on the command line. If it needs no POM, Maven runs it only at the root, and without any execution's configuration. This
 * class runs it in the modules, and with the configurations, that the lifecycle would.
 */
final class DirectGoal {
    private record Step(MavenProject module, String goal, String id) {}

    private final MavenSession session;
    private final Executions executions;
    private final BuildNotes notes;
    private final Log log;
    private final String goal;
    private final String id;
    private final Map<String, Exception> failures = new LinkedHashMap<>();
    private boolean isAnswered;

    DirectGoal(MavenSession session, MojoExecution asked, Executions executions, Log log) {
        this.session = session;
        this.executions = executions;
        this.notes = new BuildNotes(session);
        this.log = log;
        this.goal = asked.getGoal();
        this.id = asked.getExecutionId();
    }

    void run(MavenProject root) throws MojoExecutionException, MojoFailureException {
        List<MavenProject> modules = goal.equals("bundle") ? List.of(root) : session.getProjects();
        List<Step> steps = modules.stream()
                .flatMap(module -> stepsOf(module, root).stream())
                .toList();
        // A module that only bundles may lack the vocabulary, so it is left to the modules that merge it, if any do.
        steps.stream().filter(step -> !onlyBundles(step.module())).forEach(step -> take(step, steps.size() > 1));
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (onlyBundles(step.module())
                    && !goal.equals("diff")
                    && !notes.has(Topic.CHECKED_ELSEWHERE, step.module())) {
                take(step, steps.size() > 1);
            }
        }
        if (!failures.isEmpty() && !(goal.equals("explain") && isAnswered)) {
            fail(steps.size() > 1);
        }
        if (steps.size() > 1 && !isAnswered) {
            log.warn("No module has policies that were checked.");
        }
    }

    private boolean onlyBundles(MavenProject module) {
        return !goal.equals("bundle")
                && !goal.equals("enforce")
                && executions.bound(module, "check", "merge").isEmpty()
                && !executions.bound(module, "bundle").isEmpty();
    }

    private List<Step> stepsOf(MavenProject module, MavenProject root) {
        if (executions.named(module, id) != null) {
            return List.of(new Step(module, goal, id));
        }
        boolean isAskedById = !id.equals(Executions.DIRECT);
        if (isAskedById && session.getProjects().stream().anyMatch(other -> executions.named(other, id) != null)) {
            return List.of();
        }
        List<PluginExecution> bound = goal.equals("bundle") || onlyBundles(module)
                ? executions.bound(module, "bundle")
                : goal.equals("diff") || goal.equals("schema") || goal.equals("enforce")
                        ? executions.serving(module, goal)
                        : executions.bound(module, "check", "merge");
        if (bound.isEmpty()) {
            return module.equals(root)
                            || goal.equals("enforce")
                            || executions.isUsedBy(module)
                            || hasPolicyDirectory(module)
                    ? List.of(new Step(module, goal, id))
                    : List.of();
        }
        boolean hasMerge = !executions.bound(module, "merge").isEmpty();
        return bound.stream()
                .filter(execution -> !goal.equals("explain")
                        || !hasMerge
                        || execution.getGoals().contains("merge"))
                .map(execution -> new Step(
                        module,
                        goal.equals("merge")
                                        && hasMerge
                                        && !execution.getGoals().contains("merge")
                                ? "check"
                                : goal,
                        execution.getId()))
                .toList();
    }

    private boolean hasPolicyDirectory(MavenProject module) {
        Xpp3Dom managed = executions.configuration(module, id).getChild("policyDirectory");
        String named = managed != null && managed.getValue() != null
                ? managed.getValue()
                : Parameters.property(session, module, "policyDirectory", PolicyFilesMojo.DEFAULT_DIRECTORY);
        return new File(module.getBasedir(), named).isDirectory();
    }

    private void take(Step step, boolean isOneOfSeveral) {
        String name =
                step.module().getArtifactId() + (step.id().matches("default(-cli)?") ? "" : " (" + step.id() + ")");
        if (isOneOfSeveral) {
            log.info("--- " + name + " ---");
        }
        Xpp3Dom bound = executions.configuration(step.module(), step.id());
        Xpp3Dom direct = executions.configuration(step.module(), id);
        notes.set(Topic.HAS_POLICIES, step.module().getId(), null);
        try {
            // The user did not name this execution, so a property that the user set wins over its configuration.
            executions.run(
                    step.module(),
                    step.goal(),
                    step.id(),
                    parameter -> (session.getUserProperties().containsKey(Parameters.PREFIX + parameter)
                                            && !Parameters.ADDITIVE.contains(parameter)
                                    ? direct
                                    : bound)
                            .getChild(parameter));
            isAnswered |= notes.has(Topic.HAS_POLICIES, step.module());
        } catch (MojoExecutionException | MojoFailureException e) {
            failures.put(name, e);
            if (isOneOfSeveral) {
                log.info(e.getMessage());
            }
        }
    }

    private void fail(boolean hasSeveral) throws MojoExecutionException, MojoFailureException {
        StringJoiner message = new StringJoiner("\n");
        failures.forEach((name, failure) -> message.add((hasSeveral ? name + ": " : "") + failure.getMessage()));
        if (failures.values().stream().allMatch(MojoFailureException.class::isInstance)) {
            throw new MojoFailureException(message.toString());
        }
        throw new MojoExecutionException(message.toString());
    }
}
