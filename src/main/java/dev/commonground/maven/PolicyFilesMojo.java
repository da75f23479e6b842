package dev.commonground.maven;

import dev.commonground.files.Checkouts;
import dev.commonground.files.DiskFiles;
import dev.commonground.files.PolicySources;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What the goals that read policy files share: where the project's own are. */
abstract class PolicyFilesMojo extends ProjectMojo {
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

    /** Whether the goal itself decides what to do in a module that has no policy files. */
    boolean runsWithoutPolicyFiles() {
        return false;
    }

    /** Whether the build is to fail for something that looks like policy, in a module that has nothing to read. */
    boolean failsOnUnread() {
        return false;
    }

    @Override
    final void run() throws MojoExecutionException, MojoFailureException {
        if (hasPom() && execution.getSource() == MojoExecution.Source.CLI) {
            new DirectGoal(session, execution, executions(), getLog()).run(project);
        } else if (skips()) {
            skipped();
        } else {
            synchronized (sharedOutput().monitor()) {
                executeHere();
            }
        }
    }

    private void executeHere() throws MojoExecutionException, MojoFailureException {
        removeStaleResults();
        warnOfSettingsWithoutEffect();
        PolicySources sources = withDependencies(ownSources());
        Log log = new MavenLog(getLog());
        Goals run = new Goals(sources, log);
        boolean hasInput = runsWithoutPolicyFiles()
                || run.hasOwnFiles()
                || (takesAMergedPolicy() && new DiskFiles(sources).isMergedPolicy());
        if (!hasInput) {
            new NoPolicies(project, executions(), sources, policyDirectory != null)
                    .judge(run, this::failsOnUnread, log);
        }
        if (hasInput || !sources.bundles().isEmpty()) {
            new BuildNotes(session).set(BuildNotes.Topic.HAS_POLICIES, project.getId(), "");
            execute(run);
        }
    }

    final SharedOutput sharedOutput() {
        return new SharedOutput(output(), new BuildNotes(session));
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
        Path repository = Checkouts.around(base(), root()).orElse(base().startsWith(root()) ? root() : base());
        return new PolicySources(
                directory,
                parameters().list("includes", includes),
                parameters().list("excludes", excludes),
                PolicySources.Dependencies.NONE,
                base(),
                base(),
                repository,
                List.of(base().resolve(project.getBuild().getDirectory()), output()));
    }
}
