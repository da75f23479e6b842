package dev.commonground.maven;

import dev.commonground.files.DocumentFinder;
import dev.commonground.files.PolicySources;
import dev.commonground.run.EnforceGoal;
import dev.commonground.run.Goals;
import dev.commonground.text.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;

/** Puts documents, or the module's own dependencies, to the gates of the merged policy. */
@Mojo(name = "enforce", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class EnforceMojo extends JudgingMojo {
    private static final Pattern COORDINATES = Pattern.compile("([\\w.-]+):([\\w.-]+):([\\w.+-]+)(?::([\\w.-]+))?");

    /** Patterns of the files with documents, below the module's folder, such as <code>deploy/**</code>. Each must match some. */
    @Parameter(property = "commonGround.documents")
    private @Nullable List<String> documents;

    /** Makes a document of each resolved dependency of the module, transitive ones too. */
    @Parameter(property = "commonGround.dependencies", defaultValue = "false")
    private boolean dependencies;

    /**
     * A merged policy to use in place of policy files: its path, or <code>group:artifact:version</code> of a project that has released
     * one, with <code>:classifier</code> if that is not the default.
     */
    @Parameter(property = "commonGround.mergedPolicy")
    private @Nullable String mergedPolicy;

    @Inject
    private ProjectBuilder projectBuilder;

    @Override
    void removeStaleResults() {
        EnforceGoal.clear(folder());
    }

    /** Executions that judge different documents keep their files apart. */
    private Path folder() {
        boolean isOnly = !hasPom() || executions().serving(project, "enforce").size() < 2;
        return isOnly
                ? output()
                : output().resolve("enforce").resolve(execution.getExecutionId().replaceAll("[^\\w-]", "_"));
    }

    @Override
    boolean runsWithoutPolicyFiles() {
        return true;
    }

    @Override
    void execute(Goals run) throws MojoFailureException {
        PolicySources sources = run.sources();
        List<String> patterns = patterns("documents", documents);
        if (patterns.isEmpty() && !dependencies) {
            throw new UsageException("say what to judge: set `documents` to file patterns, or `dependencies` to true");
        } else if (dependencies && !hasPom()) {
            throw new UsageException("`dependencies` needs a POM");
        }
        DocumentFinder found = new DocumentFinder(sources);
        List<String> unmatched =
                patterns.stream().filter(pattern -> !found.addPattern(pattern)).toList();
        boolean hasDependencies = dependencies && !project.getDependencies().isEmpty();
        boolean hasPolicy =
                mergedPolicy != null || run.hasOwnFiles() || !sources.bundles().isEmpty();
        // A parent may only pass the settings on. Its modules inherit its dependencies too.
        boolean isParent = !project.getModules().isEmpty() && found.files().isEmpty();
        if (isParent ? !hasDependencies || !hasPolicy : patterns.isEmpty() && !hasDependencies) {
            getLog().info(
                            isParent
                                    ? "Nothing to judge in this parent."
                                    : "The module has no dependencies: nothing to judge.");
            return;
        } else if (!unmatched.isEmpty() && !isParent) {
            throw new UsageException("`" + unmatched.get(0) + "` in `documents` matches no JSON, YAML or CSV file");
        }
        EnforceGoal goal = goal(sources);
        if (hasDependencies) {
            Siblings siblings = new Siblings(session, executions());
            new DependencyDocuments(project, new Licences(projectBuilder, session, project, siblings), found)
                    .judge(dependencyTree(), goal);
        }
        Optional<String> failure = goal.finish(found, sources, folder());
        if (failure.isPresent()) {
            throw new MojoFailureException("The gates are not passed. Judged " + failure.get() + ". See above.");
        }
    }

    private EnforceGoal goal(PolicySources sources) {
        MavenLog log = new MavenLog(getLog());
        if (mergedPolicy == null) {
            return EnforceGoal.of(sources, optionsWithBaseline(null), log);
        }
        Matcher released = COORDINATES.matcher(mergedPolicy.strip());
        if (!released.matches()) {
            return EnforceGoal.ofMerged(
                    base().resolve(mergedPolicy), sources.shown(base().resolve(mergedPolicy)), options(), log);
        }
        Releases releases = new Releases(
                repositories,
                session.getRepositorySession(),
                project.getRemoteProjectRepositories(),
                released.group(1) + ":" + released.group(2),
                Objects.requireNonNullElse(released.group(4), "merged-policy"));
        Path file = releases.mergedPolicyOf(released.group(3));
        if (file == null) {
            throw new UsageException("no repository has " + releases.nameOf(released.group(3))
                    + ". If a module of this build merges it, depend on that module, so that it is built first");
        }
        return EnforceGoal.ofMerged(file, releases.nameOf(released.group(3)), options(), log);
    }
}
