package dev.commonground.maven;

import dev.commonground.policy.Snippets;
import dev.commonground.policy.UsageException;
import dev.commonground.report.LogCommands;
import dev.commonground.run.Run;
import dev.commonground.run.Sources;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What every goal shares: where the project's own policy files are, and how a failure is reported. */
abstract class PolicyFilesMojo extends AbstractMojo {
    /**
     * The folder of the policy files. The default is <code>src/main/policies</code>, or the current directory if there
     * is no POM. A folder that is named here must hold some.
     */
    @Parameter(property = "commonGround.policyDirectory")
    private @Nullable File policyDirectory;

    /** Patterns of the files to read, below the policy directory. The default is all .yaml and .yml files. */
    @Parameter(property = "commonGround.includes")
    private @Nullable List<String> includes;

    /** Patterns of the files to leave out, such as <code>ci/**</code>. */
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

    abstract void execute(Run run) throws MojoFailureException;

    /** Removes what an earlier run of the goal has left, so that it cannot pass for the result of this one. */
    void removeStaleResults() {}

    List<Sources.Bundle> bundles() {
        return List.of();
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as `skip` is set.");
            return;
        }
        try {
            Sources sources = sources();
            Run run = new Run(sources, new MavenLog(getLog()));
            if (run.hasOwnFiles() || (!sources.bundles().isEmpty() && policyDirectory == null)) {
                execute(run);
                return;
            }
            removeStaleResults();
            boolean isFiltered = !sources.includes().isEmpty() && Files.isDirectory(sources.directory());
            if (policyDirectory != null || !hasPom() || isFiltered) {
                throw new MojoFailureException(run.nothingFound().getMessage());
            }
            getLog().info("No policy files in " + sources.shown(sources.directory()) + ": nothing to do.");
        } catch (UsageException e) {
            removeStaleResults();
            throw new MojoExecutionException(
                    LogCommands.disarm(Snippets.escapeInvisible(String.valueOf(e.getMessage()))));
        }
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

    private Path base() {
        return (hasPom() ? project.getBasedir().toPath() : root())
                .toAbsolutePath()
                .normalize();
    }

    private Path root() {
        return Path.of(Objects.toString(session.getExecutionRootDirectory(), ""))
                .toAbsolutePath()
                .normalize();
    }

    private Sources sources() {
        if (!hasPom()) {
            return Sources.standalone(
                    policyDirectory == null ? base() : policyDirectory.toPath(),
                    base(),
                    orEmpty(includes),
                    orEmpty(excludes),
                    output());
        }
        Path directory = base().resolve(
                        policyDirectory == null ? Path.of("src/main/policies") : policyDirectory.toPath())
                .normalize();
        Path repository = Sources.repositoryOf(base(), base().startsWith(root()) ? root() : base());
        return new Sources(
                directory,
                orEmpty(includes),
                orEmpty(excludes),
                new Sources.Dependencies(bundles(), List.of(), false),
                base(),
                base(),
                repository,
                List.of(output(), base().resolve(project.getBuild().getDirectory())));
    }

    /** An empty element of a list in the POM arrives as null. */
    static List<String> orEmpty(@Nullable List<String> items) {
        return items == null
                ? List.of()
                : items.stream().filter(Objects::nonNull).toList();
    }
}
