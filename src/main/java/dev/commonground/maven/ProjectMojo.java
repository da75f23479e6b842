package dev.commonground.maven;

import dev.commonground.diagnostic.Severity;
import dev.commonground.files.DocumentFile;
import dev.commonground.files.DocumentFinder;
import dev.commonground.files.PolicySources;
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

/** What the goals share: the project, if there is one, its output directory, and how a fault is reported. */
abstract class ProjectMojo extends AbstractMojo {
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

    abstract void run() throws MojoExecutionException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            run();
        } catch (UsageException e) {
            throw new MojoExecutionException(MavenLog.forException(String.valueOf(e.getMessage())));
        }
    }

    /** Whether the goal is skipped, which is then logged. */
    final boolean skips() {
        if (skip) {
            getLog().info("Skipped, as `skip` is set.");
        }
        return skip;
    }

    final void warnOfSettingsWithoutEffect() {
        parameters()
                .withoutEffect(executions().configuration(project, execution.getExecutionId()))
                .forEach(this::warn);
    }

    final void warn(String text) {
        new MavenLog(getLog()).write(Severity.WARNING, Invisibles.escape(text));
    }

    final Parameters parameters() {
        return new Parameters(session, project, execution);
    }

    /** The items of a list of file patterns, without blank ones. */
    final List<String> patterns(String name, @Nullable List<String> injected) {
        return parameters().list(name, injected).stream()
                .filter(pattern -> !pattern.isBlank())
                .toList();
    }

    /** The files that the parameter {@code documents} names. Each pattern must match some. */
    final List<DocumentFile> documentFiles(
            @Nullable List<String> documents, PolicySources sources, boolean absentAsFalse) {
        DocumentFinder found = new DocumentFinder(sources);
        for (String pattern : patterns("documents", documents)) {
            if (absentAsFalse) {
                throw new UsageException(
                        "`absentAsFalse` is not for documents; declare the attributes with `default: false`");
            } else if (!found.addPattern(pattern)) {
                throw new UsageException("`" + pattern + "` in `documents` matches no JSON, YAML or CSV file");
            }
        }
        return found.files();
    }

    final Executions executions() {
        return new Executions(session, execution.getMojoDescriptor().getPluginDescriptor(), plugins);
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

    final Path root() {
        return Path.of(Objects.toString(session.getExecutionRootDirectory(), ""))
                .toAbsolutePath()
                .normalize();
    }
}
