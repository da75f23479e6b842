package dev.commonground.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.Severity;
import dev.commonground.files.AtomicFiles;
import dev.commonground.run.Decider;
import dev.commonground.run.OutputDirectory;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Answers each line of standard input, a JSON object of facts, with a line of JSON from a merged policy. */
@Mojo(name = "decide", requiresProject = false, aggregator = true, threadSafe = true)
public final class DecideMojo extends AbstractMojo {
    /** The merged policy. The default is the one in the output directory. */
    @Parameter(property = "commonGround.mergedPolicy")
    private @Nullable File mergedPolicy;

    /** Where <code>merge</code> has put its results. The default is <code>target/common-ground</code>. */
    @Parameter(property = "commonGround.outputDirectory")
    private @Nullable File outputDirectory;

    /** A CSV whose rows are the facts, or a .jsonl file, to read instead of standard input. */
    @Parameter(property = "commonGround.factsFile")
    private @Nullable File factsFile;

    /** A file to write the answers to, instead of standard output. */
    @Parameter(property = "commonGround.answersFile")
    private @Nullable File answersFile;

    /** Takes each boolean input that is not among the facts as false, instead of unknown. */
    @Parameter(property = "commonGround.absentAsFalse", defaultValue = "false")
    private boolean absentAsFalse;

    /** Skips the goal. */
    @Parameter(property = "commonGround.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private BuildPluginManager plugins;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as `skip` is set.");
            return;
        }
        Executions executions =
                new Executions(session, execution.getMojoDescriptor().getPluginDescriptor(), plugins);
        for (String warning : new Parameters(session, project, execution)
                .withoutEffect(executions.configuration(project, execution.getExecutionId()))) {
            new MavenLog(getLog()).write(Severity.WARNING, Invisibles.escape(warning));
        }
        try {
            long bad = decide();
            if (bad > 0) {
                throw new MojoFailureException(Phrases.count(bad, "line")
                        + " of facts could not be answered; each has an `error` among the answers.");
            }
        } catch (UsageException e) {
            throw new MojoExecutionException(MavenLog.forException(Invisibles.escape(String.valueOf(e.getMessage()))));
        }
    }

    private long decide() {
        Path output = outputDirectory != null
                ? outputDirectory.toPath()
                : Path.of(project.getFile() != null ? project.getBuild().getDirectory() : "target", "common-ground");
        Path policy = base().resolve(
                        mergedPolicy != null
                                ? mergedPolicy.toPath()
                                : new OutputDirectory(output).mergedPolicy("json"));
        Decider decider = Decider.load(policy, shown(policy), absentAsFalse);
        if (answersFile == null) {
            return answer(decider, System.out);
        }
        long[] bad = new long[1];
        AtomicFiles.write(base().resolve(answersFile.toPath()), out -> bad[0] = answer(decider, out));
        return bad[0];
    }

    private long answer(Decider decider, OutputStream stream) {
        PrintWriter out = new PrintWriter(stream, false, UTF_8);
        Path file = factsFile == null ? null : base().resolve(factsFile.toPath());
        return file == null ? decider.answer(System.in, out) : decider.answer(file, shown(file), out);
    }

    private Path base() {
        return (project.getFile() != null
                        ? project.getBasedir().toPath()
                        : Path.of(session.getExecutionRootDirectory()))
                .toAbsolutePath();
    }

    private String shown(Path file) {
        return (file.startsWith(base()) ? base().relativize(file) : file).toString();
    }
}
