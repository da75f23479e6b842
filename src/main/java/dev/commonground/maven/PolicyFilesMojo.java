package dev.commonground.maven;

import dev.commonground.diagnostic.Severity;
import dev.commonground.files.PolicySources;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import dev.commonground.text.Invisibles;
import dev.commonground.text.UsageException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What every goal shares: where the project's own policy files are, and how a failure is reported. */
abstract class PolicyFilesMojo extends AbstractMojo {
    static final String DEFAULT_DIRECTORY = "src/main/policies";

    /** The folder of the policy files, or one table. The default is <code>src/main/policies</code>, or the current directory if there
     * is no POM. A folder that is named here must hold some.
     */
    @Parameter(property = "commonGround.policyDirectory")
    private @Nullable File policyDirectory;

    /** Patterns of the files to read, below the policy directory. The default is all .yaml and .yml files. */
    @Parameter(property = "commonGround.includes")
    private @Nullable List<String> includes;

    /** Patterns of the files to leave out, such as <code>ci/**</code>; or <code>group:artifact</code> of a dependency whose policies are not meant to be merged. */
    @Parameter(property = "commonGround.excludes")
    private @Nullable List<String> excludes;

    /** Where the results go. The default is <code>target/common-ground</code>. */
    @Parameter(property = "commonGround.outputDirectory")
    private @Nullable File outputDirectory;

    /** Skips the goal. */
    @Parameter(property = "commonGround.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    private BuildPluginManager plugins;

    abstract void execute(Goals run) throws MojoExecutionException, MojoFailureException;

    /** What a goal does although it is skipped. */
    void skipped() {}

    /** Removes what an earlier run of the goal has left, so that it cannot pass for the result of this one. */
    void removeStaleResults() {}

    /** Adds what the goal reads beside the project's own files. */
    PolicySources withDependencies(PolicySources own) throws MojoExecutionException, MojoFailureException {
        return own;
    }

    /** Whether a merged policy may stand in the place of the policy directory. */
    boolean takesAMergedPolicy() {
        return false;
    }

    /** Whether the build is to fail for something that looks like policy, in a module that has nothing to read. */
    boolean failsOnUnread() {
        return false;
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            if (hasPom() && execution.getSource() == MojoExecution.Source.CLI) {
                new DirectGoal(session, execution, executions(), getLog()).run(project);
            } else if (skip) {
                getLog().info("Skipped, as `skip` is set.");
                skipped();
            } else {
                synchronized (sharedOutput().monitor()) {
                    executeHere();
                }
            }
        } catch (UsageException e) {
            throw new MojoExecutionException(MavenLog.forException(String.valueOf(e.getMessage())));
        }
    }

    private void executeHere() throws MojoExecutionException, MojoFailureException {
        removeStaleResults();
        parameters()
                .withoutEffect(executions().configuration(project, execution.getExecutionId()))
                .forEach(this::warn);
        PolicySources sources = withDependencies(ownSources());
        Log log = new MavenLog(getLog());
        Goals run = new Goals(sources, log);
        boolean hasInput = run.hasOwnFiles() || (takesAMergedPolicy() && sources.isMergedPolicy());
        if (!hasInput) {
            new NoPolicies(project, executions(), sources, policyDirectory != null)
                    .judge(run, this::failsOnUnread, log);
        }
        if (hasInput || !sources.bundles().isEmpty()) {
            new BuildNotes(session).set(BuildNotes.Topic.HAS_POLICIES, project.getId(), "");
            execute(run);
        }
    }

    final void warn(String text) {
        new MavenLog(getLog()).write(Severity.WARNING, Invisibles.escape(text));
    }

    final Parameters parameters() {
        return new Parameters(session, project, execution);
    }

    final Executions executions() {
        return new Executions(session, execution.getMojoDescriptor().getPluginDescriptor(), plugins);
    }

    final SharedOutput sharedOutput() {
        return new SharedOutput(output(), new BuildNotes(session));
    }

    final boolean hasPom() {
        return project.getFile() != null;
    }

    final Path output() {
        if (outputDirectory != null) {
            return base().resolve(outputDirectory.toPath());
        }
        return base().resolve(hasPom() ? project.getBuild().getDirectory() : "target")
                .resolve("common-ground");
    }

    final Path base() {
        return (hasPom() ? project.getBasedir().toPath() : root())
                .toAbsolutePath()
                .normalize();
    }

    final @Nullable Path resolve(@Nullable File file) {
        return file == null ? null : base().resolve(file.toPath());
    }

    private Path root() {
        return Path.of(Objects.toString(session.getExecutionRootDirectory(), ""))
                .toAbsolutePath()
                .normalize();
    }

    final PolicySources ownSources() {
        if (!hasPom()) {
            return PolicySources.standalone(
                    policyDirectory == null ? base() : policyDirectory.toPath(),
                    base(),
                    parameters().list("includes", includes),
                    parameters().list("excludes", excludes),
                    output());
        }
        Path directory = base().resolve(policyDirectory == null ? Path.of(DEFAULT_DIRECTORY) : policyDirectory.toPath())
                .normalize();
        Path repository = PolicySources.repositoryOf(base(), base().startsWith(root()) ? root() : base());
        return new PolicySources(
                directory,
                parameters().list("includes", includes),
                parameters().list("excludes", excludes),
                PolicySources.Dependencies.NONE,
                base(),
                base(),
                repository,
                List.of(output(), base().resolve(project.getBuild().getDirectory())));
    }
}
